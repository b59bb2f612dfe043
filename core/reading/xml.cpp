#include "reading/xml.hpp"

#include <fmt/format.h>

#include <optional>
#include <utility>

#include "base/diagnostics.hpp"

namespace glidelab::reading {
namespace {

/// The parser recurses, and WebAssembly's stack is small.
constexpr int kMostDepth = 40;

/// Where the opening tag that starts at `at` has its ">", if it is well formed.
std::optional<std::size_t> end_of_tag(std::string_view text, std::size_t at) {
  bool past_name = false;
  char before = ' ';
  for (++at; at < text.size() && text[at] != '<'; ++at) {
    const char letter = text[at];
    if (letter == '>') return at;
    if (static_cast<unsigned char>(letter) <= ' ') {
      past_name = past_name || letter == ' ' || letter == '\t' || letter == '\n' || letter == '\r';
      continue;
    }
    if (letter == '"' || letter == '\'') {
      if (!past_name || before != '=') return std::nullopt;
      at = text.find(letter, at + 1);
      if (at == std::string_view::npos) return std::nullopt;
    }
    before = letter;
  }
  return std::nullopt;
}

/// Empty for text that is no XML. A document type counts as such: its entities can hide any size.
std::optional<int> depth_of(std::string_view text) {
  int depth = 0;
  int deepest = 0;
  for (std::size_t at = text.find('<'); at != std::string_view::npos && deepest <= kMostDepth;
       at = text.find('<', at + 1)) {
    const std::string_view rest = text.substr(at + 1);
    if (rest.starts_with('/')) {
      if (--depth < 0) return std::nullopt;
    } else if (rest.starts_with('?')) {
      at = text.find("?>", at + 2);
    } else if (rest.starts_with("!--") || rest.starts_with("![CDATA[")) {
      at = text.find(rest[1] == '-' ? "-->" : "]]>", at + 4);
    } else {
      at = rest.starts_with('!') ? std::string_view::npos
                                 : end_of_tag(text, at).value_or(std::string_view::npos);
      if (at != std::string_view::npos && text[at - 1] != '/') deepest = std::max(deepest, ++depth);
    }
    if (at == std::string_view::npos) return std::nullopt;
  }
  return deepest;
}

}  // namespace

Xml::Xml(std::string text, const std::string& file)
    : text_(std::make_unique<std::string>(std::move(text))),
      document_(std::make_unique<rapidxml::xml_document<>>()) {
  const auto malformed = [&] {
    return InputError("unreadable_file", "",
                      file + " has XML that is damaged, or has a document type.");
  };
  const std::optional<int> depth = depth_of(*text_);
  if (!depth) throw malformed();
  if (*depth > kMostDepth) {
    throw InputError(
        "too_large", "",
        fmt::format("{} has XML of over {} levels, which is the limit.", file, kMostDepth));
  }
  try {
    document_->parse<rapidxml::parse_validate_closing_tags>(text_->data());
  } catch (const rapidxml::parse_error&) {
    throw malformed();
  }
}

std::string_view name_of(const rapidxml::xml_base<>& node) {
  const std::string_view name(node.name(), node.name_size());
  return name.substr(name.find(':') + 1);
}

std::string_view attribute(const XmlNode& node, std::string_view name) {
  for (const auto* each = node.first_attribute(); each != nullptr; each = each->next_attribute()) {
    if (name_of(*each) == name) return {each->value(), each->value_size()};
  }
  return {};
}

std::string own_text(const XmlNode& node) {
  std::string text;
  for (const XmlNode* part = node.first_node(); part != nullptr; part = part->next_sibling()) {
    if (part->type() != rapidxml::node_element) text.append(part->value(), part->value_size());
  }
  return text;
}

}  // namespace glidelab::reading
