#include "rebind.h"

#include <dlfcn.h>

#if defined(__ELF__) && defined(__LP64__)

#include <link.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace {

// The executable, or a library, as it lies in memory.
struct Image {
    uintptr_t base;
    const Elf64_Phdr *segments;
    int segmentCount;

    // The segment of that type which holds `address`.
    const Elf64_Phdr *Find(uint32_t type, uintptr_t address) const {
        for (const Elf64_Phdr *each = segments; each < segments + segmentCount; each++) {
            if (each->p_type == type && address - (base + each->p_vaddr) < each->p_memsz) return each;
        }
        return nullptr;
    }

    bool Holds(uintptr_t address) const { return Find(PT_LOAD, address) != nullptr; }

    uintptr_t DynamicValue(int64_t tag) const {
        for (const Elf64_Phdr *each = segments; each < segments + segmentCount; each++) {
            if (each->p_type != PT_DYNAMIC) continue;
            for (auto *entry = reinterpret_cast<const Elf64_Dyn *>(base + each->p_vaddr); entry->d_tag; entry++) {
                if (entry->d_tag == tag) return entry->d_un.d_val;
            }
        }
        return 0;
    }

    // glibc turns these entries into addresses, and musl leaves them as offsets.
    template <typename Entry> const Entry *DynamicTable(int64_t tag) const {
        uintptr_t value = DynamicValue(tag);
        return reinterpret_cast<const Entry *>(value < base ? base + value : value);
    }
};

// The executable comes first.
std::vector<Image> LoadedImages() {
    std::vector<Image> images;
    auto add = [](dl_phdr_info *info, size_t, void *list) {
        static_cast<std::vector<Image> *>(list)->push_back({info->dlpi_addr, info->dlpi_phdr, info->dlpi_phnum});
        return 0;
    };
    dl_iterate_phdr(add, &images);
    return images;
}

bool AnyHolds(const std::vector<Image> &images, uintptr_t address) {
    return std::any_of(images.begin(), images.end(), [=](const Image &image) { return image.Holds(address); });
}

void Store(const Image &image, uintptr_t place, uintptr_t value) {
    if (!(image.Find(PT_LOAD, place)->p_flags & PF_W)) return;
    const uintptr_t pageSize = sysconf(_SC_PAGESIZE);
    void *page = reinterpret_cast<void *>(place & -pageSize);
    // The linker has made the whole pages of this segment read-only, but not a last, partial one.
    const bool isSealed = image.Find(PT_GNU_RELRO, place | (pageSize - 1)) != nullptr;
    if (isSealed && mprotect(page, pageSize, PROT_READ | PROT_WRITE) != 0) return;
    *reinterpret_cast<uintptr_t *>(place) = value;
    if (isSealed) mprotect(page, pageSize, PROT_READ);
}

// `runtime` is the executable and the libraries that it shares with every extension.
void Rebind(const Image &image, void *library, const std::vector<Image> &runtime) {
    const auto *symbols = image.DynamicTable<Elf64_Sym>(DT_SYMTAB);
    const auto *names = image.DynamicTable<char>(DT_STRTAB);
    for (auto [tableTag, sizeTag] : {std::pair{DT_RELA, DT_RELASZ}, {DT_JMPREL, DT_PLTRELSZ}}) {
        const auto *table = image.DynamicTable<Elf64_Rela>(tableTag);
        const size_t count = image.DynamicValue(sizeTag) / sizeof *table;
        for (const Elf64_Rela *entry = table; entry < table + count; entry++) {
            const uintptr_t place = image.base + entry->r_offset;
            const size_t symbol = ELF64_R_SYM(entry->r_info);
            if (symbol == 0 || place % sizeof place != 0) continue;
            if (!runtime.front().Holds(*reinterpret_cast<uintptr_t *>(place) - entry->r_addend)) continue;
            // Weak and unique symbols are C++'s inline functions and statics, of which there must be only one.
            const Elf64_Sym &wanted = symbols[symbol];
            if (wanted.st_shndx != SHN_UNDEF && ELF64_ST_BIND(wanted.st_info) != STB_GLOBAL) continue;
            auto own = reinterpret_cast<uintptr_t>(dlsym(library, names + wanted.st_name));
            if (own != 0 && !AnyHolds(runtime, own)) Store(image, place, own + entry->r_addend);
        }
    }
}

}  // namespace

void *OpenPreferringOwnSymbols(const char *path, int flags) {
    static const std::vector<Image> runtime = LoadedImages();
    const std::vector<Image> before = LoadedImages();
    void *library = dlopen(path, flags);
    if (library == nullptr) return nullptr;
    for (const Image &image : LoadedImages()) {
        auto isSame = [&](const Image &old) { return old.segments == image.segments; };
        if (std::none_of(before.begin(), before.end(), isSame)) Rebind(image, library, runtime);
    }
    return library;
}

#else

// Mach-O records which library each symbol comes from, so nothing is captured there.
void *OpenPreferringOwnSymbols(const char *path, int flags) {
    return dlopen(path, flags);
}

#endif
