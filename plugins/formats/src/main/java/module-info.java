/** Readers of tables, rasters, polygons and other tools' files. */
module scr.plugin.formats {
    requires scr.api;
    requires scr.support;
    requires com.fasterxml.jackson.databind;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.compress;
    requires org.apache.poi.poi;
    requires org.dhatim.fastexcel.reader;
    requires proj4j;
    requires proj4j.epsg;

    provides scr.api.Plugin with
            scr.plugin.formats.FormatsPlugin;
}
