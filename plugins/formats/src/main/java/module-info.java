/** Readers of tables, rasters, polygons and other tools' files. */
module scr.plugin.formats {
    requires scr.api;
    requires scr.support;
    requires aircompressor;
    requires com.fasterxml.jackson.databind;
    requires de.siegmar.fastcsv;
    requires java.sql;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.poi.poi;
    requires org.dhatim.fastexcel.reader;
    requires org.xerial.sqlitejdbc;
    requires proj4j;
    requires proj4j.epsg;

    provides scr.api.Plugin with
            scr.plugin.formats.FormatsPlugin;
}
