#include "models/planner/solidarity/terms.hpp"

#include <algorithm>

namespace glidelab::planner {

double share_at(const AgeTable& table, int age) {
  const std::vector<AgeTable::Row>& rows = table.rows();
  const auto next = std::find_if(rows.begin(), rows.end(),
                                 [&](const AgeTable::Row& row) { return row.age > age; });
  if (next == rows.begin() || next == rows.end()) return table.at(age);
  const AgeTable::Row& last = *std::prev(next);
  return last.value + (next->value - last.value) * (age - last.age) / (next->age - last.age);
}

}  // namespace glidelab::planner
