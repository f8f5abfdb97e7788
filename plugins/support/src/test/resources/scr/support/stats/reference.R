# Writes draws.csv and reference.csv, against which DiagnosticsTest checks. Run here: Rscript reference.R
library(posterior)
set.seed(2021)
n <- 251
ar <- function(rho) as.numeric(replicate(4, arima.sim(list(ar = rho), n)))
chain <- rep(1:4, each = n)
draws <- signif(data.frame(
  independent = rnorm(4 * n), correlated = ar(0.9), antithetic = ar(-0.7), heavy = rcauchy(4 * n),
  shifted = ar(0.5) + chain, spread = ar(0.3) * chain, ties = round(ar(0.8) / 2) + 40,
  binary = as.numeric(ar(0.6) > 0.5), capped = pmin(round(ar(0.7)), 1), constant = 0.3,
  stuck = ifelse(chain == 2, 1, ar(0.4)), trend = ar(0.2) + seq_len(4 * n) / 100
), 4)
write.csv(draws, "draws.csv", row.names = FALSE, quote = FALSE)

shapes <- list(c(4, 251), c(4, 250), c(1, 1004), c(2, 13), c(3, 7), c(4, 5))
rows <- lapply(shapes, function(shape) lapply(names(draws), function(name) {
  x <- matrix(draws[[name]][seq_len(prod(shape))], ncol = shape[1])
  q <- unname(quantile(x, c(0.025, 0.5, 0.975)))
  suppressWarnings(data.frame(
    column = name, chains = shape[1], length = shape[2], signif(data.frame(
      mean = mean(x), sd = sd(x), q2.5 = q[1], q50 = q[2], q97.5 = q[3],
      rhat = rhat(x), ess_bulk = ess_bulk(x), ess_tail = ess_tail(x), mcse = mcse_mean(x)
    ), 11)
  ))
}))
out <- file("reference.csv", "w")
writeLines(paste("# From reference.R with posterior", packageVersion("posterior")), out)
write.csv(do.call(rbind, unlist(rows, recursive = FALSE)), out, row.names = FALSE, quote = FALSE, na = "NaN")
close(out)
