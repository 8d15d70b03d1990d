/** Published results, each stored as one GeoPackage. */
@NullMarked
package org.lisawps.formats.store;

import org.jspecify.annotations.NullMarked;
