package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.link.LinkException;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.util.Optional;

/** Finds out what a camera is doing, without waiting for it and without interrupting it. */
public final class Activity {
    private static final UserInfo JUST_BUSY = new UserInfo(0, UserInfo.Mode.BUSY, 0, 0, 0);

    private final Channel channel;
    private boolean mayLackUserInfo = true;
    private boolean lacksUserInfo;

    Activity(Channel channel) {
        this.channel = channel;
    }

    /** Uses "get user info", which every mode allows. Firmware without it is asked something that only idle allows. */
    public UserInfo now() throws IOException {
        Optional<UserInfo> told = lacksUserInfo ? Optional.empty() : userInfo();
        return told.isPresent() && told.get().mode() != UserInfo.Mode.UNKNOWN ? told.get() : tryIdleCommand();
    }

    /** As {@link #now}, but a camera that calls itself idle must also act so. */
    UserInfo confirmed() throws IOException {
        UserInfo told = now();
        return told.mode() == UserInfo.Mode.IDLE && !lacksUserInfo ? tryIdleCommand() : told;
    }

    /** Whether it is in video or in the middle of a transfer, neither of which ends by itself. */
    boolean isSendingToNobody(UserInfo.Mode mode) throws IOException {
        return mode == UserInfo.Mode.VIDEO || (mode == UserInfo.Mode.BUSY && channel.isSending());
    }

    private Optional<UserInfo> userInfo() throws IOException {
        try {
            UserInfo told = UserInfo.parse(channel.repeating(() -> channel.ask(Request.of(Opcode.GET_USER_IO, 0))));
            mayLackUserInfo = false;
            return Optional.of(told);
        } catch (RefusedException refusal) {
            lacksUserInfo = mayLackUserInfo;
        } catch (LinkException failure) {
            // Firmware that lacks the command may also ignore it, and note no error.
            if (!mayLackUserInfo || !failure.isTransient() || channel.isSilent()) {
                throw failure;
            }
            lacksUserInfo = true;
        }
        return Optional.empty();
    }

    private UserInfo tryIdleCommand() throws IOException {
        return channel.repeating(() -> {
            try {
                ImageInfo info = ImageInfo.parse(channel.ask(Request.of(Opcode.GET_IMAGE_INFO, 0)));
                int format = StillFormat.nearest(info.width()).code();
                return new UserInfo(0, UserInfo.Mode.IDLE, info.index(), info.maxImages(), format);
            } catch (RefusedException refusal) {
                if (!refusal.meansBusy()) {
                    throw refusal;
                }
                return JUST_BUSY;
            }
        });
    }
}
