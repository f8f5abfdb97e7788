#!/usr/bin/env bash
# For checks that meet scr as a stranger would. Sourcing this unpacks the distribution into a path with spaces outside
# the checkout, puts it on the PATH, and moves there.
set -euo pipefail

root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/with spaces"
unzip -q "$root"/app/target/scr-*.zip -d "$work/with spaces"
home=$(echo "$work/with spaces"/scr-*)
export PATH=$home/bin:$PATH SCR_PLUGIN_DIR="$work/my plugins" XDG_CACHE_HOME=$work/cache
cd "$work/with spaces"

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# exits CODES COMMAND...: runs a command, which must end with one of the codes, as 0|3. Its output is kept for 'says'.
exits() {
    local codes=$1 code=0
    shift
    "$@" >"$work/output" 2>&1 || code=$?
    [[ $code =~ ^($codes)$ ]] || fail "'$*' ended with $code, not $codes:"$'\n'"$(tail -n 60 "$work/output")"
}

# says TEXT...: the last command's output holds each text.
says() {
    for text in "$@"; do
        grep -qF -- "$text" "$work/output" || fail "no '$text' in:"$'\n'"$(tail -n 60 "$work/output")"
    done
}

# Maven with the usual cache for everything but scr, which must come from the unpacked distribution.
maven() {
    if [ ! -d "$work/repository" ]; then
        mkdir "$work/repository"
        for group in "$HOME"/.m2/repository/*/; do
            if [ -d "$group" ] && [ "$(basename "$group")" != scr ]; then ln -s "${group%/}" "$work/repository/"; fi
        done
    fi
    MAVEN_OPTS="-XX:+UseSerialGC -XX:TieredStopAtLevel=1" \
        mvn -B --no-transfer-progress -Dmaven.repo.local="$work/repository" "$@"
}

# block PAGE LANGUAGE N: prints the Nth code block in a language from a page of the manual.
block() {
    awk -v fence="\`\`\`$2" -v n="$3" '/^```/ { on = $0 == fence && ++seen == n; next } on' "$1"
}

# classes PAGE FOLDER: writes each Java block of a page that declares a class to the file of that name.
classes() {
    local count name
    count=$(grep -c '^```java' "$1")
    for ((n = 1; n <= count; n++)); do
        name=$(block "$1" java "$n" | sed -nE 's/^(public )?(final )?class ([A-Za-z]+).*/\3/p')
        if [ -n "$name" ]; then block "$1" java "$n" >"$2/$name.java"; fi
    done
}

# example FILE DETECTION: writes a copy of the closed example with these lines in its [detection] table.
example() {
    cp -n "$home"/examples/closed/*.csv .
    awk -v lines="$2" '/^\[/ { skip = /^\[(detection|truth)\]/ } !skip; END { print "[detection]\n" lines }' \
        "$home/examples/closed/model.toml" >"$1"
}

# fixture ID CLASS [GROUP:ARTIFACT:VERSION CALL]: builds ID/target/ID.jar, a scaffold with a class from .ci/fixtures in
# place of its own, and with a library bundled.
fixture() {
    local id=$1 class=$2 group artifact version
    exits 0 scr plugins new "$id"
    rm -r "$id"/src/main/java/* "$id/src/test"
    sed "s/@NAME@/$id/; s/@CALL@/${4:-0}/" "$root/.ci/fixtures/$class.java" >"$id/src/main/java/$class.java"
    echo "fixture.$class" >"$id/src/main/resources/META-INF/services/scr.api.Plugin"
    if (($# > 2)); then
        IFS=: read -r group artifact version <<<"$3"
        sed -i "s|<dependencies>|&<dependency><groupId>$group</groupId><artifactId>$artifact</artifactId>\
<version>$version</version></dependency>|" "$id/pom.xml"
    fi
    exits 0 maven -f "$id" package
}

# A plugin with an old Guava. Later ones lack the method that it calls, so it can run on no copy but its own.
old_guava() {
    fixture oldguava Probe com.google.guava:guava:20.0 'com.google.common.base.Objects.toStringHelper(0).toString().indexOf("I")'
}
