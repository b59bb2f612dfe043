#include "market/column_cache.hpp"

#include <gtest/gtest.h>

namespace glidelab::test {
namespace {

struct MonthKey {
  int month;

  bool operator==(const MonthKey&) const = default;
};

/// Claims to take two fifths of the budget, so two fit.
std::shared_ptr<const int> large_value(ColumnCache& cache, int month, int if_made) {
  return cache.get(MonthKey{month}, 2 * ColumnCache::kBudget / 5, [&] { return if_made; });
}

TEST(ColumnCache, LetsGoOfWhatWasUnusedForLongestInAnyCacheOfTheThread) {
  ColumnCache first;
  ColumnCache second;
  large_value(first, 0, 1);
  large_value(second, 0, 2);
  EXPECT_EQ(*large_value(first, 0, -1), 1);
  large_value(first, 1, 3);
  EXPECT_EQ(*large_value(first, 0, -1), 1);
  EXPECT_EQ(*large_value(second, 0, -1), -1);
}

TEST(ColumnCache, KeepsWhatIsStillHeld) {
  ColumnCache cache;
  const auto held = large_value(cache, 0, 1);
  for (int month = 1; month < 5; ++month) large_value(cache, month, 2);
  EXPECT_EQ(large_value(cache, 0, -1), held);
}

TEST(ColumnCache, ACopyStartsEmptyAndGivesItsRoomBack) {
  ColumnCache cache;
  large_value(cache, 0, 1);
  for (int copies = 0; copies < 3; ++copies) {
    ColumnCache copy = cache;
    EXPECT_EQ(*large_value(copy, 0, 2), 2);
  }
  EXPECT_EQ(*large_value(cache, 0, -1), 1);
}

}  // namespace
}  // namespace glidelab::test
