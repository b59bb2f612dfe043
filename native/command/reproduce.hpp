#pragma once

#include <ostream>
#include <string>

namespace glidelab::command {

struct ReproduceOptions {
  /// Empty for all papers.
  std::string paper;
  bool as_json = false;
  /// A file of that JSON, to print without computing anything.
  std::string saved;
};

/// Prints each published figure beside ours, as Markdown tables or as JSON.
void reproduce_papers(const ReproduceOptions& options, std::ostream& out);

}  // namespace glidelab::command
