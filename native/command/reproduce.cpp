#include "reproduce.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <vector>

#include "glidelab/glidelab.hpp"
#include "ordered_pool.hpp"
#include "terminal.hpp"

namespace glidelab::command {
namespace {

using Document = nlohmann::ordered_json;

/// Pads by characters, not bytes.
std::string padded(const std::string& text, std::size_t width) {
  return fmt::format("{:<{}}", text, width);
}

void print_rows(const std::vector<std::vector<std::string>>& rows, std::ostream& out) {
  std::vector<std::size_t> widths(rows.front().size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) out << "| " << padded(row[i], widths[i]) << ' ';
    out << "|\n";
    if (&row != &rows.front()) continue;
    for (const std::size_t width : widths) out << '|' << std::string(width + 2, '-');
    out << "|\n";
  }
}

/// With one digit more than the paper prints.
std::string ours_in(const Document& cell) {
  if (!cell.contains("ours")) return "";
  const std::string printed = cell.at("printed");
  const std::size_t point = printed.find('.');
  const std::size_t decimals = point == std::string::npos ? 1 : printed.size() - point;
  const double error = cell.at("error");
  const std::string margin =
      error < 1 ? fmt::format(" ± {:.1g}", error) : fmt::format(" ± {:.0f}", error);
  return fmt::format("{:.{}f}{}", cell.at("ours").get<double>(), decimals,
                     cell.at("unit").get<std::string>()) +
         (error > 1e-7 ? margin : "");
}

void print_table(const Document& table, std::ostream& out) {
  out << "\n### " << table.at("name").get<std::string>() << ": "
      << table.at("title").get<std::string>() << "\n\n";
  if (table.at("allowance") > 0) out << "Allowance: " << table.at("allowance") << ".\n\n";
  std::vector<std::vector<std::string>> rows{{"Figure", "Case", "Paper", "Ours", "Verdict"}};
  std::vector<std::string> reasons;
  for (const Document& cell : table.at("cells")) {
    std::string verdict = cell.at("verdict");
    if (cell.contains("reason")) {
      const std::string reason = cell.at("reason");
      if (std::count(reasons.begin(), reasons.end(), reason) == 0) reasons.push_back(reason);
      verdict += fmt::format(
          " ({})", std::find(reasons.begin(), reasons.end(), reason) - reasons.begin() + 1);
    }
    rows.push_back({cell.at("row"), cell.at("column"),
                    cell.at("printed").get<std::string>() + cell.at("unit").get<std::string>(),
                    ours_in(cell), verdict});
  }
  print_rows(rows, out);
  for (std::size_t i = 0; i < reasons.size(); ++i)
    out << "\n(" << i + 1 << ") " << reasons[i] << '\n';
}

void print_paper(const Document& paper, std::ostream& out) {
  std::map<std::string, int> verdicts;
  for (const Document& table : paper.at("tables")) {
    for (const Document& cell : table.at("cells")) ++verdicts[cell.at("verdict")];
  }
  out << fmt::format(
      "\n## {}\n\n{}. Figures that agree: {}. That differ: {}. That cannot be checked: {}.\n",
      paper.at("name").get<std::string>(), paper.at("source").get<std::string>(),
      verdicts["agrees"], verdicts["differs"], verdicts["cannot be checked"]);
  for (const Document& table : paper.at("tables")) print_table(table, out);
}

/// Runs every job of the papers, and adds the cells to their tables.
void compute(Document& chosen) {
  std::vector<std::pair<Document*, std::function<std::string()>>> jobs;
  for (Document& paper : chosen) {
    for (Document& table : paper.at("tables")) {
      for (const int job : table.at("jobs")) {
        jobs.emplace_back(&table, [name = paper.at("name").get<std::string>(), job] {
          return reproduce(name, job);
        });
      }
      table.erase("jobs");
    }
  }
  ProgressBar bar;
  std::size_t done = 0;
  OrderedPool pool(0, [&](const std::string& cells) {
    for (const Document& cell : Document::parse(cells))
      (*jobs[done].first)["cells"].push_back(cell);
    bar.show(static_cast<double>(++done) / static_cast<double>(jobs.size()));
  });
  for (const auto& job : jobs) pool.submit(job.second);
  pool.finish();
}

}  // namespace

void reproduce_papers(const ReproduceOptions& options, std::ostream& out) {
  Document all = Document::parse(papers());
  Document chosen = Document::array();
  for (const Document& paper : all.at("papers")) {
    if (options.paper.empty() || paper.at("name") == options.paper) chosen.push_back(paper);
  }
  if (chosen.empty()) reproduce(options.paper, 0);  // refuses the name, and lists the known ones
  compute(chosen);
  if (options.as_json) {
    all["papers"] = chosen;
    out << indented(all.dump()) << '\n';
    return;
  }
  out << all.at("rule").get<std::string>() << '\n';
  for (const Document& paper : chosen) print_paper(paper, out);
}

}  // namespace glidelab::command
