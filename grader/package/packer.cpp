#include "package/packer.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <sys/stat.h>

#include "base/errors.hpp"
#include "base/utf8_locale.hpp"

namespace coinflip::grader::package {
namespace {

la_ssize_t append(archive* /*writer*/, void* bytes, const void* block, std::size_t size) {
    static_cast<std::string*>(bytes)->append(static_cast<const char*>(block), size);
    return static_cast<la_ssize_t>(size);
}

}  // namespace

Packer::Packer(Archive format, std::time_t modified)
    : modified_(modified), writer_(archive_write_new(), archive_write_free) {
    const Utf8Locale locale;
    require((format == Archive::zip ? archive_write_set_format_zip : archive_write_set_format_ustar)(writer_.get()));
    require(archive_write_set_bytes_in_last_block(writer_.get(), 1));
    require(archive_write_open(writer_.get(), &bytes_, nullptr, append, nullptr));
}

void Packer::require(long status) const {
    if (status < 0) {
        const char* const cause = archive_error_string(writer_.get());
        throw GraderError(std::string("cannot pack an archive: ") + (cause != nullptr ? cause : "unknown cause"));
    }
}

void Packer::add(const std::string& name, std::string_view contents, unsigned mode) {
    const Utf8Locale locale;
    const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(archive_entry_new(), archive_entry_free);
    archive_entry_set_pathname(entry.get(), name.c_str());
    archive_entry_set_mode(entry.get(), S_IFREG | mode);
    archive_entry_set_size(entry.get(), static_cast<la_int64_t>(contents.size()));
    archive_entry_set_mtime(entry.get(), modified_, 0);
    require(archive_write_header(writer_.get(), entry.get()));
    require(archive_write_data(writer_.get(), contents.data(), contents.size()));
}

std::string Packer::finish() {
    require(archive_write_close(writer_.get()));
    return std::move(bytes_);
}

}  // namespace coinflip::grader::package
