#pragma once

#include <Eigen/Core>

namespace glidelab {

using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;

/// L with L L' = covariance and one column per independent direction. It does not pivot, so that
/// rounding cannot reorder the columns between platforms.
Matrix covariance_root(const Matrix& covariance);

/// The left inverse (L'L)^-1 L' of a matrix with independent columns.
Matrix left_inverse(const Matrix& columns);

/// The x that minimises |A x - b|, and the shortest such x if there are several.
Matrix least_squares(const Matrix& a, const Matrix& b);

/// Not finite for a singular matrix.
Matrix inverse(const Matrix& square);
double determinant(const Matrix& square);

/// The orthogonal U for which U' A U is upper triangular, but for a block per complex pair.
Matrix schur_vectors(const Matrix& square);

Matrix exponential(const Matrix& square);

Eigen::VectorXcd eigenvalues(const Matrix& square);

/// The unit eigenvector of a symmetric matrix's largest eigenvalue.
Vector leading_eigenvector(const Matrix& symmetric);

/// y(t + h) = constant + slope y(t) + a normal shock with this covariance.
struct GaussianStep {
  Vector constant;
  Matrix slope;
  Matrix covariance;
};

/// The exact step of dy = (drift + feedback y) dt + exposure dZ, by Van Loan's matrix exponential,
/// which unlike an eigendecomposition needs no distinct or nonzero eigenvalues.
GaussianStep discretise(const Vector& drift, const Matrix& feedback, const Matrix& exposure,
                        double step);

}  // namespace glidelab
