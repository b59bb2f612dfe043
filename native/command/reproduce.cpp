#include "reproduce.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <fstream>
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
  const std::size_t decimals =
      point == std::string::npos ? (printed.empty() ? 3 : 1) : printed.size() - point;
  const double error = cell.at("error");
  const std::string margin =
      error < 1 ? fmt::format(" ± {:.1g}", error) : fmt::format(" ± {:.0f}", error);
  return fmt::format("{:.{}f}{}", cell.at("ours").get<double>(), decimals,
                     cell.at("unit").get<std::string>()) +
         (error > 1e-7 ? margin : "");
}

std::string printed_in(const Document& cell) {
  const std::string printed = cell.at("printed");
  return printed.empty() ? "" : printed + cell.at("unit").get<std::string>();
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
    rows.push_back({cell.at("row"), cell.at("column"), printed_in(cell), ours_in(cell), verdict});
  }
  print_rows(rows, out);
  for (std::size_t i = 0; i < reasons.size(); ++i)
    out << "\n(" << i + 1 << ") " << reasons[i] << '\n';
}

/// In the tables of one reading. The first has no name.
std::map<std::string, int> count_verdicts(const Document& paper, const std::string& reading) {
  std::map<std::string, int> verdicts{{"agrees", 0}, {"differs", 0}, {"cannot be checked", 0}};
  for (const Document& table : paper.at("tables")) {
    if (table.value("reading", "") != reading) continue;
    for (const Document& cell : table.at("cells")) ++verdicts[cell.at("verdict")];
  }
  return verdicts;
}

void print_counts(const Document& chosen, std::ostream& out) {
  std::vector<std::vector<std::string>> rows{{"Paper", "Claims confirmed", "In direction only",
                                              "Not confirmed", "Figures that agree", "Differ",
                                              "Cannot be checked"}};
  std::array<int, 6> totals{};
  const auto add = [&](const std::string& name, const std::array<int, 6>& counts) {
    rows.push_back({name});
    for (const int count : counts) rows.back().push_back(std::to_string(count));
  };
  for (const Document& paper : chosen) {
    std::map<std::string, int> claims;
    for (const Document& claim : paper.at("claims")) ++claims[claim.at("verdict")];
    const Document& figures = paper.at("counts");
    const std::array<int, 6> counts{claims["confirmed"],     claims["confirmed in direction only"],
                                    claims["not confirmed"], figures.at("agrees"),
                                    figures.at("differs"),   figures.at("cannot be checked")};
    add(paper.at("name"), counts);
    std::transform(totals.begin(), totals.end(), counts.begin(), totals.begin(), std::plus());
  }
  if (chosen.size() > 1) add("All", totals);
  print_rows(rows, out);
}

void print_verdict(const Document& paper, std::ostream& out) {
  const auto text = [](const Document& entry, const char* key) { return entry.value(key, ""); };
  out << fmt::format("\n## {}\n\n{}.\n\n", text(paper, "name"), text(paper, "source"));
  const std::string main_reason = paper.at("main_reason");
  for (const Document& claim : paper.at("claims")) {
    std::vector<std::string> evidence;
    for (const Document& item : claim.at("evidence")) {
      const std::string printed = printed_in(item);
      evidence.push_back(fmt::format("{}: {}{}.", text(item, "label"), ours_in(item),
                                     printed.empty() ? "" : " (paper: " + printed + ")"));
    }
    if (claim.contains("reason") && claim.at("reason") != main_reason)
      evidence.push_back(claim.at("reason"));
    out << fmt::format("- {} **Verdict: {}.** {}\n", text(claim, "claim"), text(claim, "verdict"),
                       fmt::join(evidence, " "));
  }
  const auto counts = [](const Document& entry) {
    const Document& all = entry.at("counts");
    return fmt::format("Figures that agree: {}. That differ: {}. That cannot be checked: {}.",
                       all.at("agrees").get<int>(), all.at("differs").get<int>(),
                       all.at("cannot be checked").get<int>());
  };
  out << fmt::format("\n{} {}\n", counts(paper), main_reason);
  for (const Document& reading : paper.at("readings")) {
    out << fmt::format("\nThe reading `{}`: {} {}\n", text(reading, "preset"),
                       text(reading, "reason"), counts(reading));
  }
}

void print_report(const Document& all, std::ostream& out) {
  print_counts(all.at("papers"), out);
  out << '\n'
      << all.at("claim_rule").get<std::string>() << "\n\n"
      << all.at("rule").get<std::string>() << '\n';
  for (const Document& paper : all.at("papers")) print_verdict(paper, out);
  for (const Document& paper : all.at("papers")) {
    out << "\n## The tables of " << paper.at("name").get<std::string>() << '\n';
    for (const Document& table : paper.at("tables")) print_table(table, out);
  }
}

/// Runs every job of the papers, and adds its outcome to its table or claim.
void compute(Document& chosen) {
  std::vector<std::pair<Document*, std::function<std::string()>>> jobs;
  for (Document& paper : chosen) {
    const auto add = [&](Document& owner, int job) {
      jobs.emplace_back(&owner, [name = paper.at("name").get<std::string>(), job] {
        return reproduce(name, job);
      });
    };
    for (Document& table : paper.at("tables")) {
      for (const int job : table.at("jobs")) add(table, job);
      table.erase("jobs");
    }
    for (Document& claim : paper.at("claims")) add(claim, claim.at("job"));
  }
  ProgressBar bar;
  std::size_t done = 0;
  OrderedPool pool(0, [&](const std::string& cells) {
    Document& owner = *jobs[done].first;
    for (const Document& cell : Document::parse(cells)) {
      if (cell.contains("claim")) {
        owner = cell;
      } else {
        owner["cells"].push_back(cell);
      }
    }
    bar.show(static_cast<double>(++done) / static_cast<double>(jobs.size()));
  });
  for (const auto& job : jobs) pool.submit(job.second);
  pool.finish();
  for (Document& paper : chosen) {
    paper["counts"] = count_verdicts(paper, "");
    for (Document& reading : paper.at("readings"))
      reading["counts"] = count_verdicts(paper, reading.at("preset"));
  }
}

}  // namespace

void reproduce_papers(const ReproduceOptions& options, std::ostream& out) {
  if (!options.saved.empty()) {
    try {
      return print_report(Document::parse(std::ifstream(options.saved)), out);
    } catch (const Document::exception&) {
      throw InputError("malformed_json", "--saved",
                       options.saved + " is not the output of reproduce --json.");
    }
  }
  Document all = Document::parse(papers());
  Document chosen = Document::array();
  for (const Document& paper : all.at("papers")) {
    if (options.paper.empty() || paper.at("name") == options.paper) chosen.push_back(paper);
  }
  if (chosen.empty()) reproduce(options.paper, 0);  // refuses the name, and lists the known ones
  compute(chosen);
  all["papers"] = chosen;
  if (options.as_json) {
    out << indented(all.dump()) << '\n';
  } else {
    print_report(all, out);
  }
}

}  // namespace glidelab::command
