library(terra)
library(sf)

# 40 columns by 20 rows of 100 m. Counting cells from 0 in the north-west, cell i holds (i * 37) mod 101 - 20.
r <- rast(ncols = 40, nrows = 20, xmin = 500000, xmax = 504000, ymin = 6000000, ymax = 6002000, crs = "EPSG:32633")
values(r) <- (0:799 * 37) %% 101 - 20
r[2] <- NA
save <- function(x, name, type, ...) writeRaster(x, name, datatype = type, gdal = c(...), overwrite = TRUE)
tiles <- c("TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16")
save(r, "lzw-float.tif", "FLT4S", "COMPRESS=LZW")
save(r, "deflate-predictor-tiled.tif", "INT2S", "COMPRESS=DEFLATE", "PREDICTOR=2", tiles)
save(r, "float-predictor-bigtiff.tif", "FLT8S", "COMPRESS=DEFLATE", "PREDICTOR=3", "BIGTIFF=YES")
save(r, "packbits-big-endian.tif", "INT4S", "COMPRESS=PACKBITS", "ENDIANNESS=BIG")
save(c(r, -r), "two-bands-by-pixel.tif", "INT2S", "COMPRESS=LZW", "PREDICTOR=2", "INTERLEAVE=PIXEL")
save(c(r, -r), "two-bands-by-band.tif", "FLT4S", "COMPRESS=DEFLATE", "INTERLEAVE=BAND", tiles)
writeRaster(r, "grid.asc", overwrite = TRUE)

square <- function(x, y, side) cbind(500000 + x + side * c(0, 1, 1, 0, 0), 6000000 + y + side * c(0, 0, 1, 1, 0))
shapes <- st_sfc(st_multipolygon(list(list(square(0, 0, 1000), square(400, 400, 200)))),
                 st_multipolygon(list(list(square(2000, 0, 500)), list(square(3000, 0, 500)))), crs = 32633)
zones <- st_sf(name = c("For\u00eat", "Islands"), cover = c(0.5, 2), geometry = shapes)
st_write(zones, "zones.shp", layer_options = "ENCODING=UTF-8", delete_dsn = TRUE, quiet = TRUE)
st_write(zones, "zones.geojson", delete_dsn = TRUE, quiet = TRUE)
st_write(st_transform(zones, 3035), "zones-laea.shp", delete_dsn = TRUE, quiet = TRUE)
unlink(Sys.glob(c("*.aux.xml", "*.shx", "zones-laea.dbf")))
