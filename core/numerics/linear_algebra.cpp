#include "numerics/linear_algebra.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <Eigen/QR>
#include <cmath>
#include <unsupported/Eigen/MatrixFunctions>

namespace glidelab {

Matrix covariance_root(const Matrix& covariance) {
  const Eigen::Index size = covariance.rows();
  Matrix rest = covariance;
  Matrix root = Matrix::Zero(size, size);
  Eigen::Index rank = 0;
  for (Eigen::Index i = 0; i < size; ++i) {
    if (rest(i, i) <= 1e-11 * covariance(i, i) + 1e-20) continue;
    const Vector column = rest.col(i) / std::sqrt(rest(i, i));
    root.col(rank++) = column;
    rest -= column * column.transpose();
  }
  return root.leftCols(rank);
}

Matrix least_squares(const Matrix& a, const Matrix& b) {
  if (a.size() == 0) return Matrix::Zero(a.cols(), b.cols());
  return a.completeOrthogonalDecomposition().solve(b);
}

Matrix left_inverse(const Matrix& columns) {
  return least_squares(columns, Matrix::Identity(columns.rows(), columns.rows()));
}

Matrix inverse(const Matrix& square) { return square.partialPivLu().inverse(); }

double determinant(const Matrix& square) { return square.partialPivLu().determinant(); }

Matrix schur_vectors(const Matrix& square) { return Eigen::RealSchur<Matrix>(square).matrixU(); }

Matrix exponential(const Matrix& square) {
  return square.allFinite() ? Matrix(square.exp()) : square;
}

Eigen::VectorXcd eigenvalues(const Matrix& square) {
  if (square.size() == 0) return {};
  return Eigen::EigenSolver<Matrix>(square, false).eigenvalues();
}

Vector leading_eigenvector(const Matrix& symmetric) {
  return Eigen::SelfAdjointEigenSolver<Matrix>(symmetric).eigenvectors().rightCols(1);
}

GaussianStep discretise(const Vector& drift, const Matrix& feedback, const Matrix& exposure,
                        double step) {
  // Van Loan's block holds exp(-feedback h), which swamps the rest over a long step. So take a
  // short step and double it.
  const double speed = feedback.cwiseAbs().sum() * step;
  const int doublings =
      speed > 1 && std::isfinite(speed) ? static_cast<int>(std::ceil(std::log2(speed))) : 0;
  const double short_step = std::ldexp(step, -doublings);

  const Eigen::Index n = drift.size();
  Matrix block = Matrix::Zero(2 * n + 1, 2 * n + 1);
  block.topLeftCorner(n, n) = feedback;
  block.block(0, n, n, n) = exposure * exposure.transpose();
  block.block(n, n, n, n) = -feedback.transpose();
  block.block(0, 2 * n, n, 1) = drift;
  const Matrix flow = exponential(block * short_step);

  GaussianStep result{flow.block(0, 2 * n, n, 1), flow.topLeftCorner(n, n), {}};
  result.covariance = flow.block(0, n, n, n) * result.slope.transpose();
  for (int i = 0; i < doublings; ++i) {
    const Matrix slope = result.slope;
    result.constant = result.constant + slope * result.constant;
    result.covariance = result.covariance + slope * result.covariance * slope.transpose();
    result.slope = slope * slope;
  }
  result.covariance = (0.5 * (result.covariance + result.covariance.transpose())).eval();
  return result;
}

}  // namespace glidelab
