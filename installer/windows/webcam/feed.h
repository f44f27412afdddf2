// The pictures of the Dualcam webcam: Dualcam's newest frame, or a card while there is none.
#pragma once

#include <windows.h>

#include <cstdint>
#include <memory>

// The start of the shared memory, as SharedFrame.java writes it. Rows of 0xXXRRGGBB follow, from the top.
struct SharedHeader {
    uint32_t magic;
    uint32_t sequence;  // Odd while a frame is being written.
    uint32_t width;
    uint32_t height;
    uint64_t ticks;  // GetTickCount64 when the frame was written.
    uint64_t unused;
};

struct FrameSize {
    int width;
    int height;

    [[nodiscard]] int yuy2_bytes() const { return 2 * width * height; }
};

// It only reads, never waits for Dualcam, and trusts nothing in the shared memory.
class Feed {
  public:
    explicit Feed(FrameSize size);

    // False if there was not enough memory.
    [[nodiscard]] bool is_ready() const { return pixels_ && frame_; }

    // The picture to show now, in YUY2. The next call overwrites it.
    const BYTE *next();

  private:
    enum class Reading { kNothing, kUnchanged, kNew };

    Reading read_shared_memory();
    Reading read(const BYTE *memory);
    void draw_card();
    void fit(const uint32_t *pixels, FrameSize source);

    FrameSize size_;
    std::unique_ptr<uint32_t[]> pixels_;
    std::unique_ptr<BYTE[]> frame_;
    wchar_t name_[MAX_PATH] = {};
    SharedHeader shown_ = {};
    bool has_card_ = false;
};
