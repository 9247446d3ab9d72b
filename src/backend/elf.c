#include "src/backend/elf.h"

#include <elf.h>

static bool read_elf_header(const sh2c_buffer *file, Elf64_Ehdr *header)
{
    if (file->size < sizeof *header)
        return false;
    memcpy(header, file->bytes, sizeof *header);
    return memcmp(header->e_ident, ELFMAG, SELFMAG) == 0 &&
           header->e_ident[EI_CLASS] == ELFCLASS64 && header->e_ehsize == sizeof *header;
}

static bool holds_table(const sh2c_buffer *file, Elf64_Off offset, size_t count, size_t item_size)
{
    return offset <= file->size && count * item_size <= file->size - offset;
}

/* Linkers put the table of sections last. */
bool sh2c_elf_is_cut_short(const sh2c_buffer *file)
{
    Elf64_Ehdr header;
    return read_elf_header(file, &header) &&
           !holds_table(file, header.e_shoff, header.e_shnum, sizeof(Elf64_Shdr));
}

bool sh2c_elf_is_static_pie(const sh2c_buffer *file)
{
    Elf64_Ehdr header;
    Elf64_Phdr segment;
    if (!read_elf_header(file, &header) || header.e_type != ET_DYN ||
        !holds_table(file, header.e_phoff, header.e_phnum, sizeof segment))
        return false;
    for (size_t i = 0; i < header.e_phnum; i++) {
        memcpy(&segment, file->bytes + header.e_phoff + i * sizeof segment, sizeof segment);
        if (segment.p_type == PT_INTERP)
            return false;
    }
    return true;
}
