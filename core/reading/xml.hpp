#pragma once

#include <memory>
#include <rapidxml/rapidxml.hpp>
#include <string>
#include <string_view>

namespace glidelab::reading {

using XmlNode = rapidxml::xml_node<>;

/// Parsed XML. It may have several elements at its top, as a piece of a longer text does.
class Xml {
 public:
  /// Throws InputError for text that is no XML, has a document type, or is nested too deeply.
  Xml(std::string text, const std::string& file);

  [[nodiscard]] const XmlNode& top() const { return *document_; }

 private:
  std::unique_ptr<std::string> text_;
  std::unique_ptr<rapidxml::xml_document<>> document_;
};

/// Without its namespace.
std::string_view name_of(const rapidxml::xml_base<>& node);
/// Empty if it has none of that name.
std::string_view attribute(const XmlNode& node, std::string_view name);
/// Its own text, without that of the elements in it.
std::string own_text(const XmlNode& node);

template <class Visit>
void for_children(const XmlNode& parent, std::string_view name, Visit visit) {
  for (const XmlNode* child = parent.first_node(); child != nullptr;
       child = child->next_sibling()) {
    if (child->type() == rapidxml::node_element && (name.empty() || name_of(*child) == name))
      visit(*child);
  }
}

/// The elements of that name at any depth, but not those inside them.
template <class Visit>
void for_descendants(const XmlNode& parent, std::string_view name, const Visit& visit) {
  for_children(parent, "", [&](const XmlNode& child) {
    name_of(child) == name ? visit(child) : for_descendants(child, name, visit);
  });
}

}  // namespace glidelab::reading
