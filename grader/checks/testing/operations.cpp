#include "checks/testing/operations.hpp"

namespace coinflip::grader::testing_checks {

probe::Operations operations() {
    using namespace testing;
    return probe::offer<try_each<CoinSuspect>, try_each<ShuffleSuspect>, try_each<FamilySuspect>,
                        try_each<ProgramSuspect>, telling_graph>();
}

}  // namespace coinflip::grader::testing_checks
