#include "scenario/output.hpp"

#include <utility>

namespace glidelab {

namespace output {

std::string numbered(std::string name, int number) {
  const std::size_t place = name.find('#');
  if (place != std::string::npos) name.replace(place, 1, std::to_string(number));
  return name;
}

Column::Entry Column::operator()(Cell cell) const { return {name, position, std::move(cell)}; }

Column Table::number(const char* name, Unit unit, const char* meaning, Options options) const {
  columns->push_back(
      {Output::Kind::kNumberColumn, name, unit, meaning, options.when, "", options.has_gaps});
  return {name, columns->size() - 1};
}

Column Table::text(const char* name, const char* meaning, Unit unit) const {
  Column column = number(name, unit, meaning);
  columns->back().kind = Output::Kind::kTextColumn;
  return column;
}

Column Table::choice(const char* name, const char* meaning,
                     std::vector<std::string> choices) const {
  Column column = text(name, meaning);
  columns->back().choices = std::move(choices);
  return column;
}

}  // namespace output

Output& Outputs::add(Output::Kind kind, const std::string& name, Unit unit,
                     const char* meaning) const {
  all_->push_back({kind, prefix_ + name, unit, meaning + sentences_, when_});
  return all_->back();
}

output::Summary Outputs::summary(const std::string& name, Unit unit, const char* meaning) const {
  return {add(Output::Kind::kSummary, name, unit, meaning).name, unit};
}

output::Series Outputs::by_age(const std::string& name, Unit unit, const char* meaning) const {
  Output& series = add(Output::Kind::kSeries, name, unit, meaning);
  series.axis = "age";
  return {series.name, series.axis};
}

output::Series Outputs::by_year(const std::string& name, Unit unit, const char* meaning) const {
  Output& series = add(Output::Kind::kSeries, name, unit, meaning);
  series.axis = "year";
  return {series.name, series.axis};
}

output::Table Outputs::table(const std::string& name, const char* meaning) const {
  Output& table = add(Output::Kind::kTable, name, Unit::kNone, meaning);
  table.columns = std::make_shared<std::vector<Output>>();
  return {table.name, table.columns};
}

Outputs Outputs::when(const char* condition) const {
  Outputs inner = *this;
  inner.when_ = condition;
  return inner;
}

Outputs Outputs::prefixed(const std::string& prefix, const char* sentence) const {
  Outputs inner = *this;
  inner.prefix_ += prefix;
  inner.sentences_ += std::string(" ") + sentence;
  return inner;
}

}  // namespace glidelab
