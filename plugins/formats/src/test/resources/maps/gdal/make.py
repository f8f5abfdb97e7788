"""Writes the maps of this folder with GDAL. Most rasters have the cells 1 to 6, of which the last holds no data."""
import os
import zipfile

import numpy as np
from osgeo import gdal, ogr, osr

gdal.UseExceptions()
os.chdir(os.path.dirname(os.path.abspath(__file__)))
CELLS = np.array([[1, 2, 3], [4, 5, 6]])
VALID = np.where(CELLS == 6, 0, 255)


def system(text):
    found = osr.SpatialReference()
    found.SetFromUserInput(text)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def raster(name, *options, cells=CELLS, kind=gdal.GDT_Byte, bands=1, no_data=None, crs="EPSG:32633", height=100):
    out = gdal.GetDriverByName("GTiff").Create(name, cells.shape[1], cells.shape[0], bands, kind, list(options))
    out.SetGeoTransform((500000, 100, 0, 6000200, 0, -height))
    out.SetSpatialRef(system(crs))
    if no_data is not None:
        out.GetRasterBand(1).SetNoDataValue(no_data)
    out.GetRasterBand(1).WriteArray(cells)
    return out


def masked(name, internal):
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", internal)
    out = raster(name)
    out.CreateMaskBand(gdal.GMF_PER_DATASET)
    out.GetRasterBand(1).GetMaskBand().WriteArray(VALID)


def rasters():
    raster("zstd.tif", "COMPRESS=ZSTD", no_data=6)
    raster("world-file.tif", "PROFILE=BASELINE", "TFW=YES", no_data=6)
    raster("nearly-square.tif", no_data=6, height=100.02)
    alpha = raster("alpha.tif", "ALPHA=YES", bands=2)
    alpha.GetRasterBand(2).WriteArray(VALID)
    masked("mask-inside.tif", "YES")
    masked("mask-beside.tif", "NO")
    raster("no-data-beside.tif")
    read_only = gdal.Open("no-data-beside.tif")
    read_only.GetRasterBand(1).SetNoDataValue(6)
    least = np.finfo(np.float32).min
    raster("no-data-rounded.tif", cells=np.where(CELLS == 6, least, CELLS), kind=gdal.GDT_Float32, no_data=-3.40282e38)
    raster("one-bit.tif", "NBITS=1", cells=CELLS % 2)
    raster("sparse.tif", "SPARSE_OK=YES", "BLOCKYSIZE=1", cells=np.where(CELLS > 3, 6, CELLS), no_data=6)
    raster("custom-system.tif", no_data=6, crs="+proj=laea +lat_0=52 +lon_0=10 +x_0=500000 +y_0=6000200 +datum=WGS84")
    named = raster("categories.tif", no_data=6)
    named.GetRasterBand(1).SetCategoryNames(["", "heath", "wood", "bog", "field", "town"])


def square(x, y):
    return f"(({x} {y},{x + 0.2} {y},{x + 0.2} {y + 0.2},{x} {y + 0.2},{x} {y}))"


def polygons(name, driver, layers, options=()):
    if os.path.exists(name):
        ogr.GetDriverByName(driver).DeleteDataSource(name)
    out = ogr.GetDriverByName(driver).CreateDataSource(name)
    for title in layers:
        layer = out.CreateLayer(title, system("EPSG:4326"), ogr.wkbMultiPolygon, list(options))
        for field in ("name", "status"):
            layer.CreateField(ogr.FieldDefn(field, ogr.OFTString))
        for label, status, parts in (("Łąka", "open", [(14, 46)]), ("Bór", "closed", [(15, 46), (16, 46)])):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature["name"], feature["status"] = label, status
            feature.SetGeometry(ogr.CreateGeometryFromWkt(f"MULTIPOLYGON({','.join(square(*at) for at in parts)})"))
            layer.CreateFeature(feature)


rasters()
polygons("units.gpkg", "GPKG", ["units", "earlier"], ["SPATIAL_INDEX=NO"])
polygons("units.kml", "KML", ["units"])
polygons("units.shp", "ESRI Shapefile", ["units"], ["ENCODING=LDID/200"])
with zipfile.ZipFile("units.kmz", "w", zipfile.ZIP_DEFLATED) as archive:
    archive.write("units.kml", "doc.kml")
