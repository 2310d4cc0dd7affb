#include "core/numerics/quadrature.h"
#include "tests/support/test.h"

using namespace batten;

class QuadratureTest : public QObject {
    Q_OBJECT

private slots:
    void everyRuleIsExactToItsDegree() {
        for (int n = 1; n <= maxGaussPoints; ++n) {
            for (int degree = 0; degree < 2 * n; ++degree) {
                double sum = 0;
                for (const auto& [s, weight] : gaussLegendre(n)) {
                    sum += weight * std::pow(s, degree);
                }
                CHECK_RELATIVE(sum, 1.0 / (degree + 1), 1e-13);
            }
        }
    }
};

BATTEN_TEST(QuadratureTest)

#include "quadrature_test.moc"
