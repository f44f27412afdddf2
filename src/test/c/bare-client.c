/* Reads every entry of an STV0680 through libusb and throws the bytes away: the least that any downloader must do.
 * It prints how many bytes it read. DownloadBenchmark compiles it, and times it beside Dualcam. */
#include <libusb-1.0/libusb.h>
#include <stdio.h>
#include <stdlib.h>

enum { VENDOR_IN = 0xC0, GET_IMAGE_INFO = 0x86, UPLOAD_IMAGE = 0x83, BULK_IN = 0x82, REPLY_BYTES = 16, TIMEOUT_MS = 5000 };

static unsigned char reply[REPLY_BYTES];
static unsigned char data[1 << 20];

static void require(int holds, const char *step) {
    if (!holds) {
        fprintf(stderr, "%s failed\n", step);
        exit(1);
    }
}

static void ask(libusb_device_handle *camera, int command, int value) {
    int length = libusb_control_transfer(camera, VENDOR_IN, command, value, 0, reply, REPLY_BYTES, TIMEOUT_MS);
    require(length == REPLY_BYTES, "A command");
}

int main(void) {
    require(libusb_init(NULL) == 0, "Starting libusb");
    libusb_device_handle *camera = libusb_open_device_with_vid_pid(NULL, 0x0553, 0x0202);
    require(camera != NULL, "Opening the camera");
    require(libusb_claim_interface(camera, 0) == 0 && libusb_set_interface_alt_setting(camera, 0, 1) == 0, "Claiming it");

    ask(camera, GET_IMAGE_INFO, 0);
    int count = reply[0] << 8 | reply[1];
    long total = 0;
    for (int index = 0; index < count; index++) {
        ask(camera, UPLOAD_IMAGE, index);
        int size = reply[1] << 16 | reply[2] << 8 | reply[3];
        int received = 0;
        require(size <= (int) sizeof data, "Fitting an entry");
        require(libusb_bulk_transfer(camera, BULK_IN, data, size, &received, TIMEOUT_MS) == 0, "A transfer");
        total += received;
    }
    printf("%ld\n", total);
    libusb_release_interface(camera, 0);
    libusb_close(camera);
    return 0;
}
