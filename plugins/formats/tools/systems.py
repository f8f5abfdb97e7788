#!/usr/bin/env python3
"""Writes the table of reference systems, and the figures that test it, from PROJ's database. Needs GDAL's bindings.

    python3 plugins/formats/tools/systems.py /usr/share/proj/proj.db
"""
import collections
import math
import re
import sqlite3
import sys
from pathlib import Path

from osgeo import gdal, osr

MODULE = Path(__file__).resolve().parent.parent
TABLE = MODULE / "src/main/resources/scr/plugin/formats/crs/systems.tsv"
FIGURES = MODULE / "src/test/resources/national-systems.tsv"
NATIONAL = """2039 2046 2056 2065 2100 2154 2157 2169 2180 2193 2229 2240 2263 2317 2326 2393 2448 2583 2957 2961 3003 3005 3006
3031 3034 3035 3057 3059 3067 3081 3083 3086 3106 3111 3112 3116 3148 3161 3175 3301 3308 3310 3338 3346 3347 3375 3376
3395 3400 3405 3413 3414 3416 3435 3577 3763 3765 3794 3812 3826 3844 3857 3912 3978 3994 4087 4326 4269 4277 4618 5070 5179
5186 5235 5266 5343 5347 5361 5367 5456 5514 5641 5880 5936 6204 6316 6350 6372 6677 6870 6933 6962 7755 7801 7855 7899
8857 9377 20136 20137 20255 20539 20790 21037 21096 21781 21897 22185 22287 22523 22992 23030 23031 23700 23845 24047
24378 24383 24877 25000 25832 25833 26191 26331 26710 26915 26986 27200 27291 27572 27700 28191 28355 28406 28992
29101 29193 29873 29902 29903 30791 31256 31287 31370 31467 31983 32139 32188 32198 32633 32736 32761 54008 54009
102003 102022 102033""".split()
gdal.PushErrorHandler("CPLQuietErrorHandler")
# GDAL would put its successor in the place of a deprecated code.
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")
db = sqlite3.connect(sys.argv[1])


def system(code):
    found = osr.SpatialReference()
    found.SetFromUserInput(("EPSG:" if int(code) < 32768 else "ESRI:") + str(code))
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def number(value, places):
    return f"{value:.{places}f}".rstrip("0").rstrip(".").replace("-0", "0", value > -(10**-places))


def plain(name):
    return re.sub("[^a-z0-9]", "", re.sub("^d_| ensemble$", "", name.lower()))


def helmert(row):
    """Returns PROJ's towgs84 figures: metres, seconds in the position vector convention, and parts per million."""
    method, *values = row
    shift, turn, scale, pivot = (
        [(value or 0) * (values[first + count] or 1) for value in values[first : first + count]]
        for first, count in ((0, 3), (4, 3), (8, 1), (10, 3))
    )
    if "Coordinate Frame" in method or "(CF" in method:
        turn = [-angle for angle in turn]
    for k in range(3):
        i, j = (k + 1) % 3, (k + 2) % 3
        shift[k] -= scale[0] * pivot[k] + turn[i] * pivot[j] - turn[j] * pivot[i]
    rest = [math.degrees(angle) * 3600 for angle in turn] + [scale[0] * 1e6]
    return [number(value, 1) for value in shift] + ([number(value, 3) for value in rest] if any(rest) else [])


def shifts():
    """Returns each datum's shifts to WGS 84, or to a datum within metres of it, the most accurate first."""
    unit = "(select conv_factor from unit_of_measure where auth_name = 'EPSG' and code = h.{}_uom_code)".format
    rows = db.execute(
        f"""select s.datum_code, t.datum_code, e.west_lon, e.south_lat, e.east_lon, e.north_lat, method_name,
        tx, ty, tz, {unit("translation")}, rx, ry, rz, {unit("rotation")}, scale_difference, {unit("scale_difference")},
        px, py, pz, {unit("pivot")}
        from helmert_transformation h
        join geodetic_crs s on s.auth_name = source_crs_auth_name and s.code = source_crs_code
        join geodetic_crs t on t.auth_name = target_crs_auth_name and t.code = target_crs_code
        join usage u on object_table_name = 'helmert_transformation' and object_auth_name = h.auth_name
            and object_code = h.code
        join extent e on e.auth_name = extent_auth_name and e.code = extent_code
        where not h.deprecated and h.auth_name = 'EPSG' and s.type = 'geographic 2D'
        order by t.code != 4326, coalesce(accuracy, 999), (e.east_lon - e.west_lon) * (e.south_lat - e.north_lat)"""
    ).fetchall()
    near = {6326} | {row[0] for row in rows if row[1] == 6326 and all(abs(v or 0) < 3 for v in row[7:10])}
    found = collections.defaultdict(list)
    for row in rows:
        if row[1] in near and row[0] not in near:
            found[row[0]].append(",".join([number(edge, 2) for edge in row[2:6]] + helmert(row[6:])))
    return found


def geographic():
    by_datum = shifts()
    names = dict(db.execute("select code, name from geodetic_datum"))
    codes = {name: code for code, name in names.items()}
    query = "select code, datum_code from geodetic_crs where type = 'geographic 2D' and auth_name in ('EPSG', 'ESRI')"
    for code, datum in sorted(db.execute(query), key=lambda row: int(row[0])):
        found = system(code)
        aliases = db.execute("select alt_name from alias_name where table_name = 'geodetic_datum' and code = ?", [datum])
        known = sorted({plain(names[datum])} | {plain(name) for (name,) in aliases if name.startswith("D_")})
        meridian = float(found.GetAttrValue("PRIMEM", 1) or 0)
        # A datum with another prime meridian is named after the one at Greenwich.
        own = by_datum.get(datum) or (meridian and by_datum.get(codes.get(names[datum].split(" (")[0]))) or []
        figure = f"+a={number(found.GetSemiMajor(), 4)} +b={number(found.GetSemiMinor(), 4)}"
        figure += f" +pm={number(meridian, 9)}" if meridian else ""
        degrees = abs(found.GetAngularUnits() / math.radians(1) - 1) < 1e-9
        yield "\t".join(["G" if degrees else "g", str(code), figure, " ".join(known), " ".join(own)]).rstrip()


def projected():
    users = collections.defaultdict(list)
    query = "select code, geodetic_crs_code from projected_crs where auth_name in ('EPSG', 'ESRI')"
    for code, base in sorted(db.execute(query), key=lambda row: int(row[0])):
        found = system(code)
        text = found.ExportToProj4() or "+proj=none"
        dropped = "datum|ellps|towgs84|rf|pm|no_defs|nadgrids|wktext|units|to_meter|[xy]_0=0$"
        dropped += "" if "@null" in text else "|[ab]="
        words = [word for word in text.split() if not re.match(rf"\+({dropped})", word)]
        words += [] if found.GetLinearUnits() == 1 else [f"+to_meter={found.GetLinearUnits():.12g}"]
        if base:
            users[re.sub(r"(\.\d{8})\d+(?= |$)", r"\1", " ".join(words[:-1])) + " " + words[-1]].append(f"{code}={base}")
    return [f"P\t{text.strip()}\t{' '.join(codes)}" for text, codes in users.items()]


def figures(code):
    """Returns a system's ESRI text, and two places in its area of use: in degrees on WGS 84, and in the system."""
    found = system(code)
    area = found.GetAreaOfUse()
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    transform = osr.CoordinateTransformation(system(4326), found)
    numbers = []
    for share in (0.5, 0.6):
        east = round((area.west_lon_degree + share * width + 180) % 360 - 180, 3)
        north = round(area.south_lat_degree + share * (area.north_lat_degree - area.south_lat_degree), 3)
        numbers += [east, north, *transform.TransformPoint(east, north)[:2]]
    text = found.ExportToWkt(["FORMAT=WKT1_ESRI"])
    return "\t".join([code, " ".join(number(value, 2 if abs(value) > 360 else 7) for value in numbers), text])


if __name__ == "__main__":
    source = dict(db.execute("select key, value from metadata"))
    credit = f"# From the EPSG Dataset {source['EPSG.VERSION']} (IOGP) and Esri's, through PROJ {source['PROJ.VERSION']}."
    credit += " Written by tools/systems.py."
    TABLE.write_text("\n".join([credit, *geographic(), *projected()]) + "\n")
    FIGURES.write_text("\n".join([credit, *map(figures, NATIONAL)]) + "\n")
