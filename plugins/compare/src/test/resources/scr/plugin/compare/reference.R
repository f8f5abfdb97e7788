# Writes likelihoods.csv and reference.csv, against which CriteriaTest checks. Run here: Rscript reference.R
library(loo)
set.seed(2017)
draws <- 400
y <- c(rnorm(9), 3.5, -7)
# Two models of the same points; the outliers give the normal one heavy-tailed weights.
scale <- sqrt(sum((y - mean(y))^2) / rchisq(draws, length(y) - 1))
centre <- rnorm(draws, mean(y), scale / sqrt(length(y)))
normal <- signif(sapply(y, dnorm, centre, scale, log = TRUE), 6)
heavy <- signif(sapply(y, function(v) dt((v - centre / 2) / (scale / 2), 3, log = TRUE) - log(scale / 2)), 6)
write.table(cbind(normal, heavy), "likelihoods.csv", sep = ",", row.names = FALSE, col.names = FALSE)

fit <- function(x) suppressWarnings(list(loo = loo(x, r_eff = rep(1, ncol(x))), waic = waic(x)))
a <- fit(normal)
b <- fit(heavy)
rows <- list(
  elpd_loo = a$loo$pointwise[, "elpd_loo"], p_loo = a$loo$pointwise[, "p_loo"], pareto_k = a$loo$diagnostics$pareto_k,
  elpd_waic = a$waic$pointwise[, "elpd_waic"], p_waic = a$waic$pointwise[, "p_waic"],
  looic = c(a$loo$estimates["looic", 1], b$loo$estimates["looic", 1]),
  waic = c(a$waic$estimates["waic", 1], b$waic$estimates["waic", 1]),
  se_diff = c(loo_compare(a$loo, b$loo)[2, "se_diff"], loo_compare(a$waic, b$waic)[2, "se_diff"])
)
lines <- sapply(names(rows), function(name) paste(c(name, signif(rows[[name]], 12)), collapse = ","))
writeLines(c(paste("# From reference.R with loo", packageVersion("loo")), lines), "reference.csv")
