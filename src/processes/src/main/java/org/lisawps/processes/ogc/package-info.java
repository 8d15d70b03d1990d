/** Reading OGC documents: the XML of requests and styles, and the filters in them. */
@NullMarked
package org.lisawps.processes.ogc;

import org.jspecify.annotations.NullMarked;
