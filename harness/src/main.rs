//! The `crtc-conform` command.

fn main() -> std::process::ExitCode {
    crtc_conform::internal::main()
}
