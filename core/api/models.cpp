#include "api/models.hpp"

#include "models/dc/binding.hpp"
#include "models/fund/binding.hpp"
#include "models/lifecycle/binding.hpp"
#include "models/payg/binding.hpp"
#include "models/planner/binding.hpp"
#include "models/sharing/binding.hpp"

namespace glidelab {

/// Each of the site's modules has some of the models, and gets only their scenarios. It knows the
/// others by name, to list them in an error.
const std::vector<Model>& all_models() {
  static const std::vector<Model> models {
#if !defined(GLIDELAB_SOME_MODELS) || defined(GLIDELAB_SAVERS)
    lifecycle::model(), dc::model(),
#else
    {"lifecycle"}, {"dc"},
#endif
#if !defined(GLIDELAB_SOME_MODELS) || defined(GLIDELAB_GENERATIONS)
        sharing::model(), payg::model(), fund::model(),
#else
        {"sharing"}, {"payg"}, {"fund"},
#endif
#if !defined(GLIDELAB_SOME_MODELS) || defined(GLIDELAB_PLANNER)
        planner::model(),
#else
        {"planner"},
#endif
  };
  return models;
}

}  // namespace glidelab
