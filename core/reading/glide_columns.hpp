#pragma once

#include <string>
#include <vector>

#include "reading/glide_bands.hpp"

namespace glidelab::reading {

/// A change in a share over all ages that is no rounding or fine-tuning.
constexpr double kClearChange = 0.1;

/// Decides what each column of figures is: by its name, or else by its course. A guess stands only
/// if the shares then add up to the whole.
class GlideColumns {
 public:
  /// Lists them in `path`.
  GlideColumns(const Table& table, const std::vector<Band>& bands, PastedGlidePath& path);

  /// Both throw GlideProblem if a column stays in doubt.
  void choose(const std::vector<Asset>& assets);
  void infer();

  struct Group {
    std::string profile;
    std::vector<int> columns;
  };
  /// The columns that are in use, by profile.
  [[nodiscard]] std::vector<Group> groups() const;
  [[nodiscard]] Asset asset(int column) const { return columns_[column].asset; }
  /// As a fraction. Throws GlideProblem if the cell holds no share.
  [[nodiscard]] double share(const Band& band, int column) const;
  [[nodiscard]] bool is_allocation() const { return !with(Asset::kExcess).empty(); }

 private:
  [[nodiscard]] std::vector<int> with(Asset wanted) const;
  template <class Test>
  [[nodiscard]] std::vector<int> those(Test test) const;
  [[nodiscard]] std::vector<int> in_use() const;
  [[nodiscard]] bool is_whole(const std::vector<int>& columns) const;
  [[nodiscard]] int course(int column) const;
  bool take_as_profiles();
  bool take_as_allocation();
  void guess_by_course();
  void leave_out(int column);
  [[noreturn]] static void ask();

  const std::vector<Band>& bands_;
  PastedGlidePath& path_;
  std::vector<GlideColumn>& columns_;
  std::vector<NamedAsset> named_;
  std::vector<std::string> profiles_;
  /// Without a heading of any kind, the order is stocks, bonds and cash.
  bool is_bare_ = false;
  bool is_percent_ = false;
};

}  // namespace glidelab::reading
