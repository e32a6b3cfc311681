#include "intake/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <unistd.h>

#include <cerrno>
#include <exception>
#include <memory>
#include <new>
#include <vector>

#include "base/text.hpp"
#include "base/utf8_locale.hpp"
#include "intake/bytes.hpp"
#include "intake/names.hpp"

namespace coinflip::grader::intake {
namespace {

// Asked for a filter that it was built without, libarchive would start a program in its place.
void support_built_in_filters(archive* handle) {
    if (archive_zlib_version() != nullptr) {
        archive_read_support_filter_gzip(handle);
    }
    if (archive_bzlib_version() != nullptr) {
        archive_read_support_filter_bzip2(handle);
    }
    if (archive_liblzma_version() != nullptr) {
        archive_read_support_filter_xz(handle);
    }
    if (archive_libzstd_version() != nullptr) {
        archive_read_support_filter_zstd(handle);
    }
}

Member::Kind kind_of(archive_entry* entry, std::string_view stored_name) {
    const auto type = archive_entry_filetype(entry);
    if (type == AE_IFLNK || archive_entry_hardlink(entry) != nullptr) {
        return Member::Kind::link;
    }
    if (type == AE_IFDIR || stored_name.ends_with('\\')) {
        return Member::Kind::folder;
    }
    return type == AE_IFREG ? Member::Kind::file : Member::Kind::special;
}

class Archive {
public:
    Archive(const Member& file, Packing packing) : name_(file.name), packing_(packing), source_(file.read) {
        if (!handle_) {
            throw std::bad_alloc();
        }
        if (packing == Packing::stream) {
            support_built_in_filters(handle_.get());
            archive_read_support_format_tar(handle_.get());
            archive_read_support_format_raw(handle_.get());
        } else {
            (packing == Packing::zip ? archive_read_support_format_zip_seekable
                                     : archive_read_support_format_7zip)(handle_.get());
            seekable_ = file.path.empty() ? spooled(file.read) : open_for_reading(file.path);
            source_ = reader_of(seekable_);
            archive_read_set_seek_callback(handle_.get(), seek);
        }
        check(archive_read_open(handle_.get(), this, nullptr, supply, nullptr) >= ARCHIVE_WARN);
    }
    Archive(const Archive&) = delete;
    Archive& operator=(const Archive&) = delete;

    std::optional<Member> next() {
        archive_entry* entry = nullptr;
        const int status = archive_read_next_header(handle_.get(), &entry);
        check(status == ARCHIVE_OK || status == ARCHIVE_WARN || status == ARCHIVE_EOF);
        if (status == ARCHIVE_EOF) {
            return std::nullopt;
        }
        Member member{.read = [this](std::span<char> buffer) { return read(buffer); }};
        if (archive_format(handle_.get()) == ARCHIVE_FORMAT_RAW) {
            check(archive_filter_code(handle_.get(), 0) != ARCHIVE_FILTER_NONE);
            member.name = normalised(fs::path(name_).stem().string());
            return member;
        }
        const char* const spelled = archive_entry_pathname(entry);
        const std::string_view stored = spelled != nullptr ? spelled : "unreadable name";
        member.name = packing_ == Packing::zip ? normalised(stored, "CP437") : normalised(stored);
        member.kind = kind_of(entry, stored);
        member.modified = archive_entry_mtime(entry);
        if (archive_entry_size_is_set(entry) != 0) {
            member.size = static_cast<std::uint64_t>(archive_entry_size(entry));
        }
        return member;
    }

private:
    std::size_t read(std::span<char> buffer) {
        const la_ssize_t count = archive_read_data(handle_.get(), buffer.data(), buffer.size());
        check(count >= 0);
        return static_cast<std::size_t>(count);
    }

    void check(bool succeeded) const {
        if (source_failure_) {
            std::rethrow_exception(source_failure_);
        }
        if (succeeded) {
            return;
        }
        const char* const reported = archive_error_string(handle_.get());
        const std::string cause = reported != nullptr ? reported : "not a whole archive";
        // A failed allocation in a decompressor has no code of its own.
        if (archive_errno(handle_.get()) == ENOMEM || cause.find("allocat") != std::string::npos ||
            cause.find("memory") != std::string::npos) {
            throw std::bad_alloc();
        }
        // Asking about encryption before a format is known crashes libarchive.
        if (archive_format(handle_.get()) != 0 && archive_read_has_encrypted_entries(handle_.get()) > 0) {
            throw BadArchive(name_ + " is encrypted. Pack it again without a password.");
        }
        throw BadArchive(name_ + " is damaged, or packed in a way that the grader cannot read (" + first_line(cause) +
                         "). Pack it again as a plain zip file.");
    }

    // An exception must not pass through libarchive, so it waits for check().
    static la_ssize_t supply(archive* /*handle*/, void* self, const void** block) noexcept {
        Archive& that = *static_cast<Archive*>(self);
        try {
            *block = that.block_.data();
            return static_cast<la_ssize_t>(that.source_(that.block_));
        } catch (...) {
            that.source_failure_ = std::current_exception();
            return ARCHIVE_FATAL;
        }
    }

    static la_int64_t seek(archive* /*handle*/, void* self, la_int64_t offset, int whence) noexcept {
        const off_t position = ::lseek(static_cast<Archive*>(self)->seekable_.get(), offset, whence);
        return position < 0 ? ARCHIVE_FATAL : position;
    }

    Utf8Locale locale_;
    std::string name_;
    Packing packing_;
    Descriptor seekable_;
    Reader source_;
    std::exception_ptr source_failure_;
    std::vector<char> block_ = std::vector<char>(block_size);
    std::unique_ptr<archive, int (*)(archive*)> handle_{archive_read_new(), archive_read_free};
};

}  // namespace

void walk_archive(const Member& file, Packing packing, const Visitor& visit) {
    if (packing == Packing::empty) {
        return;
    }
    Archive archive(file, packing);
    while (const std::optional<Member> member = archive.next()) {
        if (!member->name.empty()) {
            visit(*member);
        }
    }
}

}  // namespace coinflip::grader::intake
