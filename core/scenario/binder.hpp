#pragma once

#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "base/diagnostics.hpp"
#include "base/month.hpp"
#include "household/age_table.hpp"
#include "scenario/field.hpp"

/// Ties fields to the members of a struct, each in one statement:
///
///   void bind_scheme(Binder& in, Scheme& scheme) {
///     in(scheme.fee, number({"fee", "Fee", "..."}, Unit::kRate, 0, 0.1).with_default(0));
///   }
///
/// The same function declares the fields and reads a complete scenario. A member whose optional
/// field is left out keeps its value.
namespace glidelab {

/// A valid value, and where it stands.
struct Given {
  const Json& value;
  const Field& field;
  std::string path;
  Warnings& warnings;
};

void read_into(double& target, const Given& given);
void read_into(bool& target, const Given& given);
void read_into(std::string& target, const Given& given);
/// An age is rounded to whole years, with a warning.
void read_into(int& target, const Given& given);
/// It is rounded to whole months, with a warning.
void read_into(Age& target, const Given& given);
void read_into(Month& target, const Given& given);
/// Throws InputError unless the rows' ages rise.
void read_into(AgeTable& target, const Given& given);

/// The position of the value among the field's choices.
int choice_number(const Given& given);

/// The choices stand in the enumeration's order.
template <class Choice, std::enable_if_t<std::is_enum_v<Choice>, bool> = true>
void read_into(Choice& target, const Given& given) {
  target = static_cast<Choice>(choice_number(given));
}

template <class Value>
void read_into(std::optional<Value>& target, const Given& given) {
  Value value{};
  read_into(value, given);
  target = std::move(value);
}

class Binder {
 public:
  template <class Struct>
  using Bind = void (*)(Binder&, Struct&);

  /// One that collects the declarations.
  Binder() = default;
  /// One that reads the group at `path`.
  Binder(const Json& group, std::string path, Warnings& warnings)
      : group_(&group), path_(std::move(path)), warnings_(&warnings) {}

  template <class Struct>
  static std::vector<Field> fields_of(Bind<Struct> bind) {
    Binder in;
    Struct unused{};
    bind(in, unused);
    return std::move(in.fields_);
  }

  template <class Value>
  void operator()(Value& target, const Field& field) {
    if (const std::optional<Given> given = find(field)) read_into(target, *given);
  }

  /// Declares a field, and gives its value to a caller that reads it in its own way.
  std::optional<Given> find(const Field& field);

  template <class Struct>
  void group(Struct& target, const About& about, Bind<Struct> bind) {
    if (group_ == nullptr) return fields_.push_back(fields::group(about, fields_of(bind)));
    Binder inner(group_->at(about.name), path_to(about.name), *warnings_);
    bind(inner, target);
  }

  template <class Struct>
  void group(std::optional<Struct>& target, const About& about, Bind<Struct> bind) {
    if (group_ == nullptr) {
      fields_.push_back(fields::group(about, fields_of(bind)).optional());
    } else if (group_->contains(about.name)) {
      Struct value{};
      group(value, about, bind);
      target = std::move(value);
    }
  }

  /// Left out, a list that may be empty is so.
  template <class Struct>
  void list(std::vector<Struct>& target, const About& about, Bind<Struct> bind, int least,
            int most) {
    if (group_ == nullptr) return declare_list(about, fields_of(bind), least, most);
    for (const Json& row : group_->at(about.name)) {
      Binder inner(row, fmt::format("{}[{}]", path_to(about.name), target.size()), *warnings_);
      bind(inner, target.emplace_back());
    }
  }

  /// While reading, throws InputError unless `holds`. The field must be `what`.
  void require(bool holds, const std::string& name, const std::string& what) const;

 private:
  [[nodiscard]] std::string path_to(const std::string& name) const;
  void declare_list(const About& about, std::vector<Field> row, int least, int most);

  const Json* group_ = nullptr;
  std::string path_;
  Warnings* warnings_ = nullptr;
  std::vector<Field> fields_;
};

/// A section of a scenario that fills one struct.
template <class Struct>
struct Section {
  About about;
  Binder::Bind<Struct> bind;

  [[nodiscard]] Field field() const { return fields::group(about, Binder::fields_of(bind)); }

  [[nodiscard]] Struct read(const Json& scenario, Warnings& warnings, Struct start = {}) const {
    Binder in(scenario.at(about.name), about.name, warnings);
    bind(in, start);
    return start;
  }
};

/// Throws InputError unless the `age` of each row is above the one before.
void require_rising_ages(const Json& rows, const std::string& path);

}  // namespace glidelab
