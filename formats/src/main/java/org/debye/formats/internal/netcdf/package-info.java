/** The classic and 64-bit-offset NetCDF containers. Not part of the public interface. */
@NullMarked
package org.debye.formats.internal.netcdf;

import org.jspecify.annotations.NullMarked;
