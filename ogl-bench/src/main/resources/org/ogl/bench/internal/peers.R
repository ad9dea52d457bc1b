# Times glmnet's refit at the end of series.csv. Arguments: N, F, the period, and the difference allowed.
suppressPackageStartupMessages({
  library(Matrix)
  library(glmnet)
})
arguments <- as.numeric(commandArgs(trailingOnly = TRUE))
nodes <- arguments[1]
features <- arguments[2]
period <- arguments[3]
same <- arguments[4]
read <- function(file) unname(as.matrix(read.csv(file, header = FALSE)))
rows <- read("series.csv")
ours <- read("ks-lasso.csv")
lambda <- tail(scan("lambda.csv", quiet = TRUE), 1)
size <- nodes * features
pairs <- nrow(rows) - 1

# A's cells by their parameter: self weights, feature pairs, node pairs; 0 for a structural zero.
numbered <- function(order, first) {
  graph <- matrix(0, order, order)
  graph[upper.tri(graph)] <- first + seq_len(choose(order, 2))
  graph + t(graph)
}
free <- size + choose(features, 2)
parameter <- diag(seq_len(size)) + numbered(features, size) %x% diag(nodes) + diag(features) %x% numbered(nodes, free)
cells <- which(parameter > 0, arr.ind = TRUE)

# Building the sparse design is left out of the time.
centre <- function(x) apply(x, 2, function(series) series - ave(series, seq_len(pairs) %% period))
previous <- centre(rows[-nrow(rows), ])
response <- as.vector(centre(rows[-1, ]))
design <- sparseMatrix(
  i = as.vector(outer(seq_len(pairs), (cells[, 1] - 1) * pairs, "+")),
  j = rep(parameter[cells], each = pairs),
  x = as.vector(previous[, cells[, 2]])
)
penalised <- as.numeric(seq_len(ncol(design)) > free)

# glmnet divides by all the rows, and scales the penalty factors to a mean of 1.
refit <- function(method, threshold) {
  began <- Sys.time()
  fit <- glmnet(design, response,
    lambda = 2 * features * lambda / size * mean(penalised), penalty.factor = penalised,
    standardize = FALSE, intercept = FALSE, type.gaussian = method, control = list(thresh = threshold)
  )
  seconds <- as.numeric(Sys.time() - began, units = "secs")
  c(seconds = seconds, gap = max(abs(c(0, as.vector(fit$beta))[parameter + 1] - ours)))
}

# For each method, the loosest threshold that reaches our answer, and the fastest of a few runs.
results <- lapply(c("covariance", "naive"), function(method) {
  for (threshold in 10^-(7:20)) {
    if (refit(method, threshold)["gap"] <= same) break
  }
  runs <- replicate(3, refit(method, threshold))
  list(method = method, threshold = threshold, seconds = min(runs["seconds", ]), gap = max(runs["gap", ]))
})
best <- results[[order(sapply(results, function(r) r$gap > same), sapply(results, function(r) r$seconds))[1]]]
cat(sprintf(
  '{"peer":"glmnet %s","setting":"refit at t=%d, sparse, %s, thresh=%g","micros":%f,"rival":"ks-lasso","difference":%g}\n',
  packageVersion("glmnet"), pairs, best$method, best$threshold, best$seconds * 1e6, best$gap
))
