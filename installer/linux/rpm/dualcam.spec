Name: APPLICATION_PACKAGE
Version: APPLICATION_VERSION
Release: APPLICATION_RELEASE
Summary: Camera manager for pen, toy and web cameras
License: APPLICATION_LICENSE_TYPE
AutoProv: no
# Libraries are named as files, since each distribution names their packages in its own way.
# These are for the binaries inside the jar. rpmbuild finds those of the runtime.
Requires: libgtk-3.so.0()(64bit) libudev.so.1()(64bit)

%global __requires_exclude ^lib(awt|awt_xawt|java|jli|jvm|net|nio)[.]so
%global __os_install_post %{nil}
%global debug_package %{nil}
%define _build_id_links none
%define _binary_payload w2.xzdio

%description
Dualcam saves and develops the pictures, clips and voice memos of cameras
built on the STV0680 and STV0681, and shows live video from those and from
CPiA webcams. It has a window and a command line, and brings its own Java.

%install
mkdir -p "%{buildroot}/opt"
cp -a "%{_sourcedir}/opt/dualcam" "%{buildroot}/opt"

%files
/opt/dualcam

%posttrans
/opt/dualcam/lib/system/setup install

%preun
/opt/dualcam/lib/system/setup remove
