# Times spdep. Takes a GeoPackage, the work, the permutations and the threads, and prints as Trial does.
suppressPackageStartupMessages(library(spdep))
args <- commandArgs(trailingOnly = TRUE)
layer <- sf::st_read(args[1], quiet = TRUE)
draws <- as.integer(args[3])
seconds <- function(work) system.time(work)[["elapsed"]]

finding <- seconds(neighbours <- poly2nb(layer))
if (args[2] == "WEIGHTS") {
  cat(finding, 0, format(sum(card(neighbours)), scientific = FALSE), "\n")
  quit()
}
invisible(set.mcOption(TRUE))
invisible(set.coresOption(as.integer(args[4])))
weights <- nb2listw(if (args[2] == "GI_STAR") include.self(neighbours) else neighbours)
columns <- sf::st_drop_geometry(layer)
cat(seconds(switch(args[2],
  MORAN = localmoran_perm(columns$a, weights, nsim = draws),
  GI_STAR = localG_perm(columns$a, weights, nsim = draws),
  GEARY = localC_perm(columns$a, weights, nsim = draws),
  GEARY_OF_4 = localC_perm(as.list(columns), weights, nsim = draws),
  stop("unknown work"))), 0, "\n")
