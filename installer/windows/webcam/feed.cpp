#include "feed.h"

#include <sddl.h>

#include <algorithm>
#include <atomic>
#include <cstring>
#include <new>

namespace {

constexpr uint32_t kMagic = 0x314D4344;  // "DCM1"
constexpr uint32_t kLongestSide = 1024;
constexpr size_t kMostPixels = size_t{kLongestSide} * kLongestSide;
constexpr size_t kSharedBytes = sizeof(SharedHeader) + sizeof(uint32_t) * kMostPixels;
// The slowest mode gives about one frame a second.
constexpr uint64_t kFreshMilliseconds = 3000;
constexpr uint32_t kCardColour = 0x20242C;

// The name holds the user's id, so that two users of one desktop have a webcam each.
void name_shared_memory(wchar_t (&name)[MAX_PATH]) {
    HANDLE token = nullptr;
    if (OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &token) == FALSE) {
        return;
    }
    struct {
        TOKEN_USER user;
        BYTE sid[SECURITY_MAX_SID_SIZE];
    } found = {};
    DWORD length = 0;
    wchar_t *sid = nullptr;
    if (GetTokenInformation(token, TokenUser, &found, sizeof found, &length) != FALSE &&
        ConvertSidToStringSidW(found.user.User.Sid, &sid) != FALSE) {
        lstrcpynW(name, L"Local\\Dualcam.Webcam.", MAX_PATH);
        const int used = lstrlenW(name);
        lstrcpynW(name + used, sid, MAX_PATH - used);
        LocalFree(sid);
    }
    CloseHandle(token);
}

// The share of the second is in 256ths. Red and blue are mixed in one product.
uint32_t mix(uint32_t first, uint32_t second, uint32_t share) {
    const uint32_t outer = (first & 0xFF00FF) * (256 - share) + (second & 0xFF00FF) * share + 0x800080;
    const uint32_t green = (first & 0xFF00) * (256 - share) + (second & 0xFF00) * share + 0x8000;
    return ((outer >> 8) & 0xFF00FF) | ((green >> 8) & 0xFF00);
}

// Where a pixel of a scaled line falls between two of the source's.
struct Between {
    int first;
    int second;
    uint32_t share;

    Between(int at, int scaled, int source) {
        const int place = std::max(0, (2 * at + 1) * source * 128 / scaled - 128);
        first = place / 256;
        second = std::min(first + 1, source - 1);
        share = static_cast<uint32_t>(place % 256);
    }
};

// BT.601 in the studio range, as webcams have it. The weights are in 256ths.
BYTE weigh(uint32_t pixel, int offset, int red, int green, int blue) {
    const int sum = red * GetBValue(pixel) + green * GetGValue(pixel) + blue * GetRValue(pixel);
    return static_cast<BYTE>((sum + 256 * offset + 128) / 256);
}

void pack_yuy2(uint32_t left, uint32_t right, BYTE *out) {
    const uint32_t both = mix(left, right, 128);
    out[0] = weigh(left, 16, 66, 129, 25);
    out[1] = weigh(both, 128, -38, -74, 112);
    out[2] = weigh(right, 16, 66, 129, 25);
    out[3] = weigh(both, 128, 112, -94, -18);
}

}  // namespace

Feed::Feed(FrameSize size)
    : size_(size),
      pixels_(new (std::nothrow) uint32_t[kMostPixels]),
      frame_(new (std::nothrow) BYTE[static_cast<size_t>(size.yuy2_bytes())]) {
    name_shared_memory(name_);
}

const BYTE *Feed::next() {
    const Reading reading = read_shared_memory();
    if (reading == Reading::kNew) {
        fit(pixels_.get(), {static_cast<int>(shown_.width), static_cast<int>(shown_.height)});
        has_card_ = false;
    } else if (!has_card_ && (reading == Reading::kNothing || GetTickCount64() - shown_.ticks > kFreshMilliseconds)) {
        draw_card();
        has_card_ = true;
        shown_ = {};
    }
    return frame_.get();
}

// It is opened anew for each frame, so it vanishes with Dualcam and is found again when Dualcam is back.
Feed::Reading Feed::read_shared_memory() {
    HANDLE mapping = OpenFileMappingW(FILE_MAP_READ, FALSE, name_);
    if (mapping == nullptr) {
        return Reading::kNothing;
    }
    const void *view = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, 0);
    CloseHandle(mapping);
    if (view == nullptr) {
        return Reading::kNothing;
    }
    MEMORY_BASIC_INFORMATION region = {};
    const bool whole = VirtualQuery(view, &region, sizeof region) == sizeof region && region.State == MEM_COMMIT &&
                       region.RegionSize >= kSharedBytes;
    const Reading reading = whole ? read(static_cast<const BYTE *>(view)) : Reading::kNothing;
    UnmapViewOfFile(view);
    return reading;
}

// Only the copy of the header is used, as the writer may change the original at any time.
Feed::Reading Feed::read(const BYTE *memory) {
    const volatile uint32_t &sequence = reinterpret_cast<const SharedHeader *>(memory)->sequence;
    const uint32_t before = sequence;
    std::atomic_thread_fence(std::memory_order_acquire);
    SharedHeader header = {};
    std::memcpy(&header, memory, sizeof header);
    std::atomic_thread_fence(std::memory_order_acquire);
    if (before % 2 != 0 || sequence != before) {
        return Reading::kUnchanged;
    }
    if (header.magic != kMagic || header.width < 1 || header.width > kLongestSide || header.height < 1 ||
        header.height > kLongestSide || GetTickCount64() - header.ticks > kFreshMilliseconds) {
        return Reading::kNothing;
    }
    if (header.sequence == shown_.sequence && header.ticks == shown_.ticks) {
        return Reading::kUnchanged;
    }
    std::memcpy(pixels_.get(), memory + sizeof header, sizeof(uint32_t) * header.width * header.height);
    std::atomic_thread_fence(std::memory_order_acquire);
    if (sequence != before) {
        return Reading::kUnchanged;
    }
    shown_ = header;
    return Reading::kNew;
}

// In a program that may not use GDI, the card has no words.
void Feed::draw_card() {
    BITMAPINFO format = {};
    format.bmiHeader = {sizeof format.bmiHeader, size_.width, -size_.height, 1, 32, BI_RGB, 0, 0, 0, 0, 0};
    void *bits = nullptr;
    HDC canvas = CreateCompatibleDC(nullptr);
    HBITMAP bitmap = CreateDIBSection(canvas, &format, DIB_RGB_COLORS, &bits, nullptr, 0);
    HFONT font = CreateFontW(-size_.width / 22, 0, 0, 0, FW_SEMIBOLD, FALSE, FALSE, FALSE, DEFAULT_CHARSET,
                             OUT_DEFAULT_PRECIS, CLIP_DEFAULT_PRECIS, ANTIALIASED_QUALITY, FF_SWISS, L"Segoe UI");
    if (canvas != nullptr && bitmap != nullptr && bits != nullptr) {
        auto *card = static_cast<uint32_t *>(bits);
        std::fill_n(card, size_.width * size_.height, kCardColour);
        SelectObject(canvas, bitmap);
        SelectObject(canvas, font);
        SetBkMode(canvas, TRANSPARENT);
        SetTextColor(canvas, RGB(255, 255, 255));
        RECT all = {0, 0, size_.width, size_.height};
        DrawTextW(canvas, L"Turn on the webcam in Dualcam", -1, &all, DT_CENTER | DT_VCENTER | DT_SINGLELINE);
        GdiFlush();
        fit(card, size_);
    } else {
        fit(&kCardColour, {1, 1});
    }
    DeleteDC(canvas);
    DeleteObject(bitmap);
    DeleteObject(font);
}

// As large as fits, centred on black.
void Feed::fit(const uint32_t *pixels, FrameSize source) {
    const int width = std::clamp(source.width * size_.height / source.height, 1, size_.width);
    const int height = std::clamp(source.height * size_.width / source.width, 1, size_.height);
    const int left = (size_.width - width) / 2;
    const int top = (size_.height - height) / 2;
    BYTE *out = frame_.get();
    for (int y = -top; y < size_.height - top; y++) {
        const Between rows(std::clamp(y, 0, height - 1), height, source.height);
        const uint32_t *upper = pixels + ptrdiff_t{rows.first} * source.width;
        const uint32_t *lower = pixels + ptrdiff_t{rows.second} * source.width;
        const auto sample = [&](int x) -> uint32_t {
            if (x < 0 || x >= width || y < 0 || y >= height) {
                return 0;
            }
            const Between columns(x, width, source.width);
            return mix(mix(upper[columns.first], upper[columns.second], columns.share),
                       mix(lower[columns.first], lower[columns.second], columns.share), rows.share);
        };
        for (int x = -left; x < size_.width - left; x += 2, out += 4) {
            pack_yuy2(sample(x), sample(x + 1), out);
        }
    }
}
