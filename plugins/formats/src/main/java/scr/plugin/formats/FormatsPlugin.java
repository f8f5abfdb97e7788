package scr.plugin.formats;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;
import scr.plugin.formats.crs.Proj;
import scr.plugin.formats.importer.CamtrapDp;
import scr.plugin.formats.importer.CamtrapR;
import scr.plugin.formats.importer.Oscr;
import scr.plugin.formats.importer.Secr;
import scr.plugin.formats.importer.Spacecap;
import scr.plugin.formats.polygon.GeoJson;
import scr.plugin.formats.polygon.GeoPackage;
import scr.plugin.formats.polygon.Kml;
import scr.plugin.formats.polygon.Shapefile;
import scr.plugin.formats.raster.AsciiGrid;
import scr.plugin.formats.raster.GeoTiff;
import scr.plugin.formats.table.DelimitedText;
import scr.plugin.formats.table.Workbook;

/** Readers of tables, rasters, polygons and other tools' files. */
public final class FormatsPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(
                new DelimitedText(),
                new Workbook(),
                new AsciiGrid(),
                new GeoTiff(),
                new GeoJson(),
                new Shapefile(),
                new GeoPackage(),
                new Kml(),
                new Proj(),
                new Secr(),
                new Oscr(),
                new Spacecap(),
                new CamtrapR(),
                new CamtrapDp());
    }
}
