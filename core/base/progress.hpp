#pragma once

#include <functional>
#include <utility>

namespace glidelab {

/// Reports the share of a job that is done. A part maps its own 0 to 1 into a slice of the whole.
class Progress {
 public:
  Progress() = default;
  explicit Progress(std::function<void(double)> report) : report_(std::move(report)) {}

  void operator()(double done) const {
    if (report_) report_(from_ + done * width_);
  }

  [[nodiscard]] Progress part(double from, double to) const {
    Progress slice = *this;
    slice.from_ = from_ + from * width_;
    slice.width_ = (to - from) * width_;
    return slice;
  }

  /// Part `index` of `count` equal parts.
  [[nodiscard]] Progress step(int index, int count) const {
    return part(static_cast<double>(index) / count, (index + 1.0) / count);
  }

 private:
  std::function<void(double)> report_;
  double from_ = 0;
  double width_ = 1;
};

}  // namespace glidelab
