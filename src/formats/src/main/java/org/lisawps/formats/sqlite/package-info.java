/**
 * Reads and writes the rows of a SQLite table straight in the pages of its file, which for a whole layer takes a fraction of the time
 * and of the memory that SQL does. SQLite itself still reads and makes the schema and every small table.
 *
 * <p>Start at {@link org.lisawps.formats.sqlite.TableScanner} and {@link org.lisawps.formats.sqlite.TableFiller}. The layout is that of
 * <a href="https://www.sqlite.org/fileformat2.html">Database File Format</a>, which SQLite has promised to keep.
 */
@NullMarked
package org.lisawps.formats.sqlite;

import org.jspecify.annotations.NullMarked;
