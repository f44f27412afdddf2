// Stands in for a Dualcam that has gone wrong. It writes one kind of shared memory after another, each for half a second,
// with a sound red frame before each. A reader must therefore show red and the card by turns, and never the damaged green.
#include <windows.h>

#include <sddl.h>

#include <algorithm>
#include <cstdint>
#include <string>

#include "../../installer/windows/webcam/feed.h"

namespace {

constexpr DWORD kWholeBytes = sizeof(SharedHeader) + size_t{4} * 1024 * 1024;

void publish(const std::wstring &name, DWORD bytes, SharedHeader header, uint32_t colour, int milliseconds) {
    HANDLE mapping = CreateFileMappingW(INVALID_HANDLE_VALUE, nullptr, PAGE_READWRITE, 0, bytes, name.c_str());
    while (GetLastError() == ERROR_ALREADY_EXISTS) {
        CloseHandle(mapping);
        Sleep(1);
        mapping = CreateFileMappingW(INVALID_HANDLE_VALUE, nullptr, PAGE_READWRITE, 0, bytes, name.c_str());
    }
    auto *memory = static_cast<SharedHeader *>(MapViewOfFile(mapping, FILE_MAP_WRITE, 0, 0, 0));
    std::fill_n(reinterpret_cast<uint32_t *>(memory + 1), (bytes - sizeof header) / 4, colour);
    header.ticks += GetTickCount64();
    *memory = header;
    Sleep(static_cast<DWORD>(milliseconds));
    UnmapViewOfFile(memory);
    CloseHandle(mapping);
}

}  // namespace

int main() {
    BYTE user[256];
    DWORD length = 0;
    HANDLE token = nullptr;
    wchar_t *sid = nullptr;
    OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &token);
    GetTokenInformation(token, TokenUser, user, sizeof user, &length);
    ConvertSidToStringSidW(reinterpret_cast<TOKEN_USER *>(user)->User.Sid, &sid);
    const std::wstring name = std::wstring(L"Local\\Dualcam.Webcam.") + sid;
    const uint32_t magic = 0x314D4344;
    const SharedHeader sound = {magic, 2, 640, 480, 0, 0};
    const struct {
        SharedHeader header;
        DWORD bytes;
        int milliseconds;
    } damaged[] = {
        {sound, 4096, 500},
        {{magic + 1, 2, 640, 480, 0, 0}, kWholeBytes, 500},
        {{magic, 2, 0, 480, 0, 0}, kWholeBytes, 500},
        {{magic, 2, 0x10000, 0x10000, 0, 0}, kWholeBytes, 500},
        {{magic, 2, 640, 0xFFFFFFFF, 0, 0}, kWholeBytes, 500},
        {{magic, 2, 640, 480, 3'600'000, 0}, kWholeBytes, 500},
        // A frame that was never finished leaves the last one on show until that is stale.
        {{magic, 3, 640, 480, 0, 0}, kWholeBytes, 3500},
    };
    for (const auto &each : damaged) {
        publish(name, kWholeBytes, sound, 0xFF0000, 500);
        publish(name, each.bytes, each.header, 0x00FF00, each.milliseconds);
    }
}
