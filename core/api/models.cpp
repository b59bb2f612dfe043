#include "api/models.hpp"

#include "models/dc/binding.hpp"
#include "models/fund/binding.hpp"
#include "models/lifecycle/binding.hpp"
#include "models/payg/binding.hpp"
#include "models/planner/binding.hpp"
#include "models/sharing/binding.hpp"

namespace glidelab {
namespace {

template <Model (*make)()>
const Model& built() {
  static const Model model = make();
  return model;
}

[[maybe_unused]] Model absent() { return {}; }

}  // namespace

/// Each of the site's modules has some of the models, and gets only their scenarios. It knows the
/// others by name, to list them in an error.
const std::vector<Listed>& listed_models() {
  static const std::vector<Listed> models {
#if !defined(GLIDELAB_SOME_MODELS) || defined(GLIDELAB_SAVERS)
    {"lifecycle", built<lifecycle::model>}, {"dc", built<dc::model>},
#else
    {"lifecycle", built<absent>}, {"dc", built<absent>},
#endif
#if !defined(GLIDELAB_SOME_MODELS) || defined(GLIDELAB_GENERATIONS)
        {"sharing", built<sharing::model>}, {"payg", built<payg::model>},
        {"fund", built<fund::model>},
#else
        {"sharing", built<absent>}, {"payg", built<absent>}, {"fund", built<absent>},
#endif
#if !defined(GLIDELAB_SOME_MODELS) || defined(GLIDELAB_PLANNER)
        {"planner", built<planner::model>},
#else
        {"planner", built<absent>},
#endif
  };
  return models;
}

}  // namespace glidelab
