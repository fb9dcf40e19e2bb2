/* The adapter protocol of crtc-conform, for a core in C or C++. MIT or Apache-2.0.
 *
 * Fill in a crtc_adapter, and return crtc_serve(&adapter) from main. Standard output belongs to
 * the protocol, so send your own messages to standard error.
 */
#ifndef CRTC_ADAPTER_H
#define CRTC_ADAPTER_H

#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* What a read returns when nothing drives the bus. */
#define CRTC_UNDRIVEN (-1)

typedef struct {
    /* Makes a fresh chip and returns the signals that it has, from
     * "ma ra de hsync vsync cursor read status lpen res phi2 mode colour halves".
     * Returns NULL for a part that the core does not model. */
    const char *(*start)(const char *part);
    /* A bus write. rs is 0 for the address register, and 1 for data. */
    void (*write)(int rs, uint8_t value);
    /* Runs one character clock, and returns crtc_word() of the pins. Sampling them before or
     * after your core's own step are both fine, so long as it is the same for every pin. */
    uint32_t (*tick)(void);

    /* The rest may be NULL, unless start() names a signal that needs them. */
    int (*read)(int rs);             /* "status" is rs 0, and "read" is rs 1 */
    void (*light_pen)(int level);    /* "lpen" */
    void (*reset)(int held);         /* "res" */
    int (*probe)(const char *name);  /* "phi2", "mode" and "colour" */
    void (*write_port)(unsigned port, uint8_t value); /* a board has these two for its bus */
    int (*read_port)(unsigned port);
} crtc_adapter;

static inline uint32_t crtc_word(unsigned ma, unsigned ra, int de, int hsync, int vsync, int cursor) {
    return (ma & 0x3FFFu) | (ra & 0x1Fu) << 16 | (de ? 1u << 24 : 0) | (hsync ? 1u << 25 : 0) |
           (vsync ? 1u << 26 : 0) | (cursor ? 1u << 27 : 0);
}

static inline void crtc_reply(int value) {
    if (value < 0) puts("--");
    else printf("%02X\n", (unsigned)value);
}

/* printf would take most of the run's time. */
static inline void crtc_reply_clocks(const crtc_adapter *core, unsigned clocks) {
    while (clocks--) {
        uint32_t word = core->tick();
        char text[9];
        for (int digit = 7; digit >= 0; digit--, word >>= 4) text[digit] = "0123456789ABCDEF"[word & 15];
        text[8] = clocks ? ' ' : '\n';
        fwrite(text, 1, sizeof text, stdout);
    }
}

/* Answers requests until the input ends. Returns the exit code for main. */
static inline int crtc_serve(const crtc_adapter *core) {
    char line[128], name[64];
    unsigned a, b;
    while (fgets(line, sizeof line, stdin)) {
        line[strcspn(line, "\r\n")] = 0;
        if (sscanf(line, "new %63s", name) == 1) {
            const char *signals = core->start(name);
            if (signals) printf("ok %s\n", signals);
            else puts("no");
        } else if (sscanf(line, "c %u", &a) == 1) crtc_reply_clocks(core, a);
        else if (core->write && sscanf(line, "a %x", &a) == 1) core->write(0, (uint8_t)a);
        else if (core->write && sscanf(line, "w %x", &a) == 1) core->write(1, (uint8_t)a);
        else if (core->read && !strcmp(line, "s")) crtc_reply(core->read(0));
        else if (core->read && !strcmp(line, "r")) crtc_reply(core->read(1));
        else if (core->light_pen && sscanf(line, "lpen %u", &a) == 1) core->light_pen((int)a);
        else if (core->reset && sscanf(line, "res %u", &a) == 1) core->reset((int)a);
        else if (core->probe && sscanf(line, "p %63s", name) == 1) crtc_reply(core->probe(name));
        else if (core->write_port && sscanf(line, "out %x %x", &a, &b) == 2) core->write_port(a, (uint8_t)b);
        else if (core->read_port && sscanf(line, "in %x", &a) == 1) crtc_reply(core->read_port(a));
        else {
            fprintf(stderr, "the crtc_adapter has no function for `%s`\n", line);
            return 2;
        }
        fflush(stdout);
    }
    return 0;
}

#endif
