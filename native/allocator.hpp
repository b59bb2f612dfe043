#pragma once

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace glidelab {

/// A simulation frees and takes large arrays every year. Keeping them spares the page faults. The
/// setting holds for the whole process, so it is up to a program and not to the library.
inline void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 256 << 20);
#endif
}

}  // namespace glidelab
