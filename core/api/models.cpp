#include "api/models.hpp"

#include "models/dc/binding.hpp"
#include "models/fund/binding.hpp"
#include "models/lifecycle/binding.hpp"
#include "models/payg/binding.hpp"
#include "models/planner/binding.hpp"
#include "models/sharing/binding.hpp"

namespace glidelab {

const std::vector<Model>& all_models() {
  static const std::vector<Model> models{lifecycle::model(), dc::model(),   sharing::model(),
                                         payg::model(),      fund::model(), planner::model()};
  return models;
}

}  // namespace glidelab
