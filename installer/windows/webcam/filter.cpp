// The DirectShow camera named "Dualcam": a source filter with one pin, which delivers a Feed 30 times a second.
// It runs inside other programs, so it throws nothing, checks what it is given, and never waits without a limit.
#include <dshow.h>
#include <wrl/client.h>

#include <algorithm>
#include <atomic>
#include <cstring>
#include <iterator>
#include <new>
#include <type_traits>

#include "feed.h"

using Microsoft::WRL::ComPtr;

namespace {

// Also in Dualcam.wxs, which registers it, and in SharedFrame.java.
constexpr CLSID kFilterClass = {0x3B9D7C52, 0x6E1A, 0x4F83, {0xA5, 0xC4, 0xD0, 0x7E, 0x29, 0xB1, 0xF6, 0xA8}};
constexpr FrameSize kSizes[] = {{640, 480}, {1280, 720}};
constexpr int kSizeCount = std::size(kSizes);
constexpr int kFramesPerSecond = 30;
constexpr REFERENCE_TIME kSecond = 10'000'000;
constexpr REFERENCE_TIME kFrameTime = kSecond / kFramesPerSecond;
constexpr DWORD kYuy2 = MAKEFOURCC('Y', 'U', 'Y', '2');
constexpr DWORD kStoppingMilliseconds = 2000;
constexpr wchar_t kPinName[] = L"Capture";

template <class T>
HRESULT give(T *out, std::common_type_t<T> value) {
    if (out == nullptr) {
        return E_POINTER;
    }
    *out = value;
    return S_OK;
}

// The receiver gets a reference of its own.
template <class T>
HRESULT share(T **out, std::common_type_t<T *> object, HRESULT if_null = E_OUTOFMEMORY) {
    if (FAILED(give(out, object))) {
        return E_POINTER;
    }
    if (object == nullptr) {
        return if_null;
    }
    object->AddRef();
    return S_OK;
}

template <class T>
HRESULT share_if(bool wanted, T *object, void **out) {
    return share(reinterpret_cast<T **>(out), wanted ? object : nullptr, E_NOINTERFACE);
}

// Deletes itself with its last reference. It starts with none.
template <class Interface>
class Counted : public Interface {
  public:
    virtual ~Counted() = default;

    STDMETHODIMP QueryInterface(REFIID id, void **out) override {
        return share_if<Interface>(id == IID_IUnknown || id == __uuidof(Interface), this, out);
    }

    STDMETHODIMP_(ULONG) AddRef() override { return ++references_; }

    STDMETHODIMP_(ULONG) Release() override {
        const ULONG left = --references_;
        if (left == 0) {
            delete this;
        }
        return left;
    }

  private:
    std::atomic<ULONG> references_{0};
};

// Holds a lock that the same thread may take again, as the other end of a connection calls back.
class Guard {
  public:
    explicit Guard(CRITICAL_SECTION &lock) : lock_(lock) { EnterCriticalSection(&lock_); }
    Guard(const Guard &) = delete;
    Guard &operator=(const Guard &) = delete;
    ~Guard() { LeaveCriticalSection(&lock_); }

  private:
    CRITICAL_SECTION &lock_;
};

HRESULT describe(FrameSize size, AM_MEDIA_TYPE *type) {
    auto *video = static_cast<VIDEOINFOHEADER *>(CoTaskMemAlloc(sizeof(VIDEOINFOHEADER)));
    if (video == nullptr) {
        return E_OUTOFMEMORY;
    }
    const auto bytes = static_cast<DWORD>(size.yuy2_bytes());
    *video = {{}, {}, bytes * 8 * kFramesPerSecond, 0, kFrameTime, {}};
    video->bmiHeader = {sizeof(BITMAPINFOHEADER), size.width, size.height, 1, 16, kYuy2, bytes, 0, 0, 0, 0};
    *type = {MEDIATYPE_Video, MEDIASUBTYPE_YUY2, TRUE, FALSE, bytes, FORMAT_VideoInfo, nullptr, sizeof *video,
             reinterpret_cast<BYTE *>(video)};
    return S_OK;
}

HRESULT new_type(FrameSize size, AM_MEDIA_TYPE **out) {
    if (out == nullptr) {
        return E_POINTER;
    }
    *out = static_cast<AM_MEDIA_TYPE *>(CoTaskMemAlloc(sizeof(AM_MEDIA_TYPE)));
    if (*out != nullptr && FAILED(describe(size, *out))) {
        CoTaskMemFree(*out);
        *out = nullptr;
    }
    return *out == nullptr ? E_OUTOFMEMORY : S_OK;
}

// The size that a type asks for, or null if it is not on offer. What it leaves open is taken from `otherwise`.
const FrameSize *size_for(const AM_MEDIA_TYPE &type, const FrameSize *otherwise) {
    if ((type.majortype != MEDIATYPE_Video && type.majortype != GUID_NULL) ||
        (type.subtype != MEDIASUBTYPE_YUY2 && type.subtype != GUID_NULL)) {
        return nullptr;
    }
    if (type.formattype == GUID_NULL || (type.formattype == FORMAT_VideoInfo && type.cbFormat == 0)) {
        return otherwise;
    }
    if (type.formattype != FORMAT_VideoInfo || type.pbFormat == nullptr || type.cbFormat < sizeof(VIDEOINFOHEADER)) {
        return nullptr;
    }
    const BITMAPINFOHEADER &asked = reinterpret_cast<const VIDEOINFOHEADER *>(type.pbFormat)->bmiHeader;
    const FrameSize *found = std::find_if(std::begin(kSizes), std::end(kSizes), [&](FrameSize size) {
        return asked.biWidth == size.width && asked.biHeight == size.height;
    });
    return found != std::end(kSizes) && asked.biCompression == kYuy2 ? found : nullptr;
}

// Both of DirectShow's enumerators, over a list that does not change.
template <class Interface, class Item, class List>
class Enumerator final : public Counted<Interface> {
  public:
    Enumerator(const List &list, ULONG place) : list_(list), place_(place) {}

    STDMETHODIMP Next(ULONG wanted, Item **items, ULONG *fetched) override {
        if (items == nullptr || (fetched == nullptr && wanted > 1)) {
            return E_POINTER;
        }
        ULONG count = 0;
        for (; count < wanted && place_ < List::kCount && SUCCEEDED(list_.get(place_, items + count)); count++) {
            place_++;
        }
        give(fetched, count);
        return count == wanted ? S_OK : S_FALSE;
    }

    STDMETHODIMP Skip(ULONG count) override {
        const bool enough = count <= List::kCount - place_;
        place_ = enough ? place_ + count : List::kCount;
        return enough ? S_OK : S_FALSE;
    }

    STDMETHODIMP Reset() override { return give(&place_, 0); }

    STDMETHODIMP Clone(Interface **out) override {
        return out == nullptr ? E_POINTER : share(out, new (std::nothrow) Enumerator(list_, place_));
    }

  private:
    List list_;
    ULONG place_;
};

struct Pins {
    static constexpr ULONG kCount = 1;
    ComPtr<IPin> pin;

    HRESULT get(ULONG /*index*/, IPin **out) const { return share(out, pin.Get()); }
};

// The chosen size comes first.
struct Types {
    static constexpr ULONG kCount = kSizeCount;
    ptrdiff_t first;

    HRESULT get(ULONG index, AM_MEDIA_TYPE **out) const { return new_type(kSizes[(first + index) % kCount], out); }
};

REFERENCE_TIME now() {
    LARGE_INTEGER count = {};
    LARGE_INTEGER rate = {};
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&rate);
    return count.QuadPart / rate.QuadPart * kSecond + count.QuadPart % rate.QuadPart * kSecond / rate.QuadPart;
}

// One run of the graph. Its thread keeps it alive, so a thread that is stuck in the host can be left behind.
class Stream final : public Counted<IUnknown> {
  public:
    Stream(FrameSize size, IMemInputPin *input, IMemAllocator *allocator, REFERENCE_TIME first_stamp)
        : feed_(size), bytes_(size.yuy2_bytes()), input_(input), allocator_(allocator), first_stamp_(first_stamp) {}

    ~Stream() override {
        for (HANDLE handle : {stop_, thread_}) {
            if (handle != nullptr) {
                CloseHandle(handle);
            }
        }
    }

    HRESULT start() {
        if (!feed_.is_ready() || stop_ == nullptr) {
            return E_OUTOFMEMORY;
        }
        ComPtr<Stream> for_thread(this);
        thread_ = CreateThread(nullptr, 0, run, this, 0, nullptr);
        if (thread_ == nullptr) {
            return E_OUTOFMEMORY;
        }
        for_thread.Detach();
        return S_OK;
    }

    void ask_to_stop() { SetEvent(stop_); }

    void await_end() { WaitForSingleObject(thread_, kStoppingMilliseconds); }

  private:
    static DWORD WINAPI run(void *self) {
        const HRESULT com = CoInitializeEx(nullptr, COINIT_MULTITHREADED);
        auto *stream = static_cast<Stream *>(self);
        stream->deliver_until_stopped();
        stream->Release();
        if (SUCCEEDED(com)) {
            CoUninitialize();
        }
        return 0;
    }

    // Each frame has its place on an even grid. After a hold-up, the missed ones are skipped.
    void deliver_until_stopped() {
        const REFERENCE_TIME begun = now();
        for (LONGLONG number = 0, last = -2;; number++) {
            const BYTE *frame = feed_.next();
            number = std::max(number, (now() - begun) * kFramesPerSecond / kSecond - 1);
            const REFERENCE_TIME due = number * kSecond / kFramesPerSecond;
            const REFERENCE_TIME early = std::clamp<REFERENCE_TIME>(begun + due - now(), 0, kFrameTime);
            if (WaitForSingleObject(stop_, static_cast<DWORD>(early * 1000 / kSecond)) != WAIT_TIMEOUT) {
                return;
            }
            if (deliver(frame, first_stamp_ + due, number != last + 1)) {
                last = number;
            }
        }
    }

    // A host that holds every buffer loses the frame.
    bool deliver(const BYTE *frame, REFERENCE_TIME start, bool after_gap) {
        ComPtr<IMediaSample> sample;
        BYTE *buffer = nullptr;
        if (FAILED(allocator_->GetBuffer(&sample, nullptr, nullptr, AM_GBF_NOWAIT)) || sample == nullptr ||
            sample->GetSize() < bytes_ || FAILED(sample->GetPointer(&buffer)) || buffer == nullptr) {
            return false;
        }
        std::memcpy(buffer, frame, static_cast<size_t>(bytes_));
        REFERENCE_TIME end = start + kFrameTime;
        sample->SetActualDataLength(bytes_);
        sample->SetTime(&start, &end);
        sample->SetSyncPoint(TRUE);
        sample->SetDiscontinuity(after_gap ? TRUE : FALSE);
        return input_->Receive(sample.Get()) == S_OK;
    }

    Feed feed_;
    int bytes_;
    ComPtr<IMemInputPin> input_;
    ComPtr<IMemAllocator> allocator_;
    REFERENCE_TIME first_stamp_;
    HANDLE stop_ = CreateEventW(nullptr, TRUE, FALSE, nullptr);
    HANDLE thread_ = nullptr;
};

// The output pin. It lives inside its filter, and shares its references, its lock and its state.
class Pin final : public IPin, public IAMStreamConfig, public IKsPropertySet {
  public:
    Pin(IBaseFilter &filter, CRITICAL_SECTION &lock, const FILTER_STATE &state, IFilterGraph *const &graph)
        : filter_(filter), lock_(lock), state_(state), graph_(graph) {}

    HRESULT start(REFERENCE_TIME first_stamp) {
        if (peer_ == nullptr) {
            return S_OK;
        }
        stream_ = new (std::nothrow) Stream(*size_, input_.Get(), allocator_.Get(), first_stamp);
        HRESULT result = stream_ == nullptr ? E_OUTOFMEMORY : allocator_->Commit();
        result = FAILED(result) ? result : stream_->start();
        if (FAILED(result)) {
            stream_.Reset();
        }
        return result;
    }

    // A paused renderer holds on to a sample until it is flushed.
    void stop() {
        if (stream_ != nullptr) {
            stream_->ask_to_stop();
            peer_->BeginFlush();
            stream_->await_end();
            peer_->EndFlush();
            allocator_->Decommit();
            stream_.Reset();
        }
    }

    STDMETHODIMP QueryInterface(REFIID id, void **out) override {
        if (id == IID_IAMStreamConfig) {
            return share_if<IAMStreamConfig>(true, this, out);
        }
        if (id == IID_IKsPropertySet) {
            return share_if<IKsPropertySet>(true, this, out);
        }
        return share_if<IPin>(id == IID_IUnknown || id == IID_IPin, this, out);
    }

    STDMETHODIMP_(ULONG) AddRef() override { return filter_.AddRef(); }

    STDMETHODIMP_(ULONG) Release() override { return filter_.Release(); }

    STDMETHODIMP Connect(IPin *receiver, const AM_MEDIA_TYPE *asked) override {
        const Guard guard(lock_);
        if (receiver == nullptr) {
            return E_POINTER;
        }
        if (peer_ != nullptr || state_ != State_Stopped) {
            return peer_ != nullptr ? VFW_E_ALREADY_CONNECTED : VFW_E_NOT_STOPPED;
        }
        const FrameSize *size = asked == nullptr ? size_ : size_for(*asked, size_);
        AM_MEDIA_TYPE type = {};
        if (size == nullptr || FAILED(describe(*size, &type))) {
            return VFW_E_TYPE_NOT_ACCEPTED;
        }
        size_ = size;
        peer_ = receiver;
        HRESULT result = receiver->ReceiveConnection(this, &type);
        CoTaskMemFree(type.pbFormat);
        if (SUCCEEDED(result)) {
            result = agree_on_buffers();
            if (FAILED(result)) {
                receiver->Disconnect();
            }
        }
        if (FAILED(result)) {
            Disconnect();
        }
        return result;
    }

    STDMETHODIMP Disconnect() override {
        const Guard guard(lock_);
        if (state_ != State_Stopped || peer_ == nullptr) {
            return peer_ == nullptr ? S_FALSE : VFW_E_NOT_STOPPED;
        }
        allocator_.Reset();
        input_.Reset();
        peer_.Reset();
        return S_OK;
    }

    STDMETHODIMP ConnectedTo(IPin **out) override {
        const Guard guard(lock_);
        return share(out, peer_.Get(), VFW_E_NOT_CONNECTED);
    }

    STDMETHODIMP ConnectionMediaType(AM_MEDIA_TYPE *type) override {
        const Guard guard(lock_);
        if (FAILED(give(type, {}))) {
            return E_POINTER;
        }
        return peer_ == nullptr ? VFW_E_NOT_CONNECTED : describe(*size_, type);
    }

    STDMETHODIMP QueryPinInfo(PIN_INFO *info) override {
        if (FAILED(give(info, {nullptr, PINDIR_OUTPUT, {}}))) {
            return E_POINTER;
        }
        std::memcpy(info->achName, kPinName, sizeof kPinName);
        return share(&info->pFilter, &filter_);
    }

    STDMETHODIMP QueryId(LPWSTR *id) override {
        if (id == nullptr) {
            return E_POINTER;
        }
        *id = static_cast<wchar_t *>(CoTaskMemAlloc(sizeof kPinName));
        if (*id == nullptr) {
            return E_OUTOFMEMORY;
        }
        std::memcpy(*id, kPinName, sizeof kPinName);
        return S_OK;
    }

    // Once connected, the size cannot change under the running stream.
    STDMETHODIMP QueryAccept(const AM_MEDIA_TYPE *type) override {
        const FrameSize *size = type == nullptr ? nullptr : size_for(*type, nullptr);
        return size != nullptr && (state_ == State_Stopped || size == size_) ? S_OK : S_FALSE;
    }

    STDMETHODIMP EnumMediaTypes(IEnumMediaTypes **out) override {
        const Guard guard(lock_);
        using List = Enumerator<IEnumMediaTypes, AM_MEDIA_TYPE, Types>;
        return out == nullptr ? E_POINTER : share(out, new (std::nothrow) List({size_ - kSizes}, 0));
    }

    STDMETHODIMP QueryDirection(PIN_DIRECTION *direction) override { return give(direction, PINDIR_OUTPUT); }

    STDMETHODIMP QueryInternalConnections(IPin ** /*pins*/, ULONG * /*count*/) override { return E_NOTIMPL; }

    // These five are for input pins.
    STDMETHODIMP ReceiveConnection(IPin * /*pin*/, const AM_MEDIA_TYPE * /*type*/) override { return E_UNEXPECTED; }

    STDMETHODIMP EndOfStream() override { return E_UNEXPECTED; }

    STDMETHODIMP BeginFlush() override { return E_UNEXPECTED; }

    STDMETHODIMP EndFlush() override { return E_UNEXPECTED; }

    STDMETHODIMP NewSegment(REFERENCE_TIME /*start*/, REFERENCE_TIME /*stop*/, double /*rate*/) override {
        return S_OK;
    }

    // Any frame rate is taken, and 30 delivered, as a real webcam would round it.
    STDMETHODIMP SetFormat(AM_MEDIA_TYPE *type) override {
        const Guard guard(lock_);
        const FrameSize *size = type == nullptr ? kSizes : size_for(*type, size_);
        if (size == nullptr || size == size_) {
            return size == nullptr ? VFW_E_INVALIDMEDIATYPE : S_OK;
        }
        if (state_ != State_Stopped) {
            return VFW_E_NOT_STOPPED;
        }
        if (peer_ == nullptr) {
            return give(&size_, size);
        }
        if (graph_ == nullptr || (type != nullptr && peer_->QueryAccept(type) != S_OK)) {
            return VFW_E_INVALIDMEDIATYPE;
        }
        size_ = size;
        return graph_->Reconnect(this);
    }

    STDMETHODIMP GetFormat(AM_MEDIA_TYPE **out) override {
        const Guard guard(lock_);
        return new_type(*size_, out);
    }

    STDMETHODIMP GetNumberOfCapabilities(int *count, int *bytes) override {
        return FAILED(give(count, kSizeCount)) ? E_POINTER : give(bytes, sizeof(VIDEO_STREAM_CONFIG_CAPS));
    }

    STDMETHODIMP GetStreamCaps(int index, AM_MEDIA_TYPE **type, BYTE *out) override {
        if (type == nullptr || out == nullptr) {
            return E_POINTER;
        }
        if (index < 0 || index >= kSizeCount) {
            return index < 0 ? E_INVALIDARG : S_FALSE;
        }
        const FrameSize size = kSizes[index];
        VIDEO_STREAM_CONFIG_CAPS caps = {};
        caps.guid = FORMAT_VideoInfo;
        caps.InputSize = caps.MinCroppingSize = caps.MaxCroppingSize = {size.width, size.height};
        caps.MinOutputSize = caps.MaxOutputSize = caps.InputSize;
        caps.CropGranularityX = caps.CropGranularityY = caps.OutputGranularityX = caps.OutputGranularityY = 1;
        caps.MinFrameInterval = caps.MaxFrameInterval = kFrameTime;
        caps.MinBitsPerSecond = caps.MaxBitsPerSecond = size.yuy2_bytes() * 8 * kFramesPerSecond;
        std::memcpy(out, &caps, sizeof caps);
        return new_type(size, type);
    }

    // The one property says that this is a capture pin.
    STDMETHODIMP QuerySupported(REFGUID set, DWORD property, DWORD *support) override {
        if (set != AMPROPSETID_Pin || property != AMPROPERTY_PIN_CATEGORY) {
            return set != AMPROPSETID_Pin ? E_PROP_SET_UNSUPPORTED : E_PROP_ID_UNSUPPORTED;
        }
        give(support, KSPROPERTY_SUPPORT_GET);
        return S_OK;
    }

    STDMETHODIMP Get(REFGUID set, DWORD property, void * /*instance*/, DWORD /*instance_bytes*/, void *data,
                     DWORD bytes, DWORD *returned) override {
        const HRESULT supported = QuerySupported(set, property, nullptr);
        if (FAILED(supported)) {
            return supported;
        }
        const HRESULT told_size = give(returned, sizeof(GUID));
        if (data == nullptr || bytes < sizeof(GUID)) {
            return data == nullptr ? told_size : E_UNEXPECTED;
        }
        std::memcpy(data, &PIN_CATEGORY_CAPTURE, sizeof(GUID));
        return S_OK;
    }

    STDMETHODIMP Set(REFGUID /*set*/, DWORD /*property*/, void * /*instance*/, DWORD /*instance_bytes*/,
                     void * /*data*/, DWORD /*bytes*/) override {
        return E_NOTIMPL;
    }

  private:
    // The receiver's own allocator comes first, as DirectShow has it.
    HRESULT agree_on_buffers() {
        if (FAILED(peer_.As(&input_))) {
            return VFW_E_NO_TRANSPORT;
        }
        if (SUCCEEDED(input_->GetAllocator(allocator_.ReleaseAndGetAddressOf())) && SUCCEEDED(size_buffers())) {
            return S_OK;
        }
        const HRESULT made = CoCreateInstance(CLSID_MemoryAllocator, nullptr, CLSCTX_INPROC_SERVER, IID_IMemAllocator,
                                              reinterpret_cast<void **>(allocator_.ReleaseAndGetAddressOf()));
        return FAILED(made) ? made : size_buffers();
    }

    HRESULT size_buffers() {
        ALLOCATOR_PROPERTIES wanted = {};
        if (FAILED(input_->GetAllocatorRequirements(&wanted))) {
            wanted = {};
        }
        wanted.cBuffers = std::clamp(wanted.cBuffers, 3L, 32L);
        wanted.cbBuffer = size_->yuy2_bytes();
        wanted.cbAlign = std::max(wanted.cbAlign, 1L);
        ALLOCATOR_PROPERTIES granted = {};
        if (allocator_ == nullptr || FAILED(allocator_->SetProperties(&wanted, &granted)) ||
            granted.cbBuffer < wanted.cbBuffer) {
            return VFW_E_BUFFER_OVERFLOW;
        }
        return input_->NotifyAllocator(allocator_.Get(), FALSE);
    }

    IBaseFilter &filter_;
    CRITICAL_SECTION &lock_;
    const FILTER_STATE &state_;
    IFilterGraph *const &graph_;
    const FrameSize *size_ = kSizes;
    ComPtr<IPin> peer_;
    ComPtr<IMemInputPin> input_;
    ComPtr<IMemAllocator> allocator_;
    ComPtr<Stream> stream_;
};

class Filter final : public Counted<IBaseFilter> {
  public:
    Filter() { InitializeCriticalSection(&lock_); }

    ~Filter() override {
        pin_.stop();
        DeleteCriticalSection(&lock_);
    }

    STDMETHODIMP QueryInterface(REFIID id, void **out) override {
        return Counted::QueryInterface(id == IID_IPersist || id == IID_IMediaFilter ? IID_IBaseFilter : id, out);
    }

    STDMETHODIMP GetClassID(CLSID *id) override { return give(id, kFilterClass); }

    STDMETHODIMP Stop() override { return halt(State_Stopped); }

    STDMETHODIMP Pause() override { return halt(State_Paused); }

    STDMETHODIMP Run(REFERENCE_TIME start) override {
        const Guard guard(lock_);
        if (state_ == State_Running) {
            return S_OK;
        }
        REFERENCE_TIME present = start;
        if (clock_ != nullptr) {
            clock_->GetTime(&present);
        }
        const HRESULT result = pin_.start(std::max<REFERENCE_TIME>(0, present - start));
        state_ = SUCCEEDED(result) ? State_Running : state_;
        return result;
    }

    // A live source has nothing to give while paused, and the graph must not wait for it.
    STDMETHODIMP GetState(DWORD /*timeout*/, FILTER_STATE *state) override {
        if (FAILED(give(state, state_))) {
            return E_POINTER;
        }
        return *state == State_Paused ? VFW_S_CANT_CUE : S_OK;
    }

    STDMETHODIMP SetSyncSource(IReferenceClock *clock) override {
        const Guard guard(lock_);
        clock_ = clock;
        return S_OK;
    }

    STDMETHODIMP GetSyncSource(IReferenceClock **out) override {
        const Guard guard(lock_);
        return share(out, clock_.Get(), S_OK);
    }

    STDMETHODIMP EnumPins(IEnumPins **out) override {
        using List = Enumerator<IEnumPins, IPin, Pins>;
        return out == nullptr ? E_POINTER : share(out, new (std::nothrow) List({&pin_}, 0));
    }

    STDMETHODIMP FindPin(LPCWSTR id, IPin **out) override {
        return share(out, id != nullptr && lstrcmpW(id, kPinName) == 0 ? &pin_ : nullptr, VFW_E_NOT_FOUND);
    }

    STDMETHODIMP QueryFilterInfo(FILTER_INFO *info) override {
        const Guard guard(lock_);
        if (info == nullptr) {
            return E_POINTER;
        }
        std::memcpy(info->achName, name_, sizeof name_);
        return share(&info->pGraph, graph_, S_OK);
    }

    // The graph owns its filters, so a reference to it would be a cycle.
    STDMETHODIMP JoinFilterGraph(IFilterGraph *graph, LPCWSTR name) override {
        const Guard guard(lock_);
        graph_ = graph;
        lstrcpynW(name_, name == nullptr ? L"" : name, MAX_FILTER_NAME);
        return S_OK;
    }

    STDMETHODIMP QueryVendorInfo(LPWSTR * /*vendor*/) override { return E_NOTIMPL; }

  private:
    HRESULT halt(FILTER_STATE state) {
        const Guard guard(lock_);
        pin_.stop();
        return give(&state_, state);
    }

    CRITICAL_SECTION lock_ = {};
    FILTER_STATE state_ = State_Stopped;
    IFilterGraph *graph_ = nullptr;
    ComPtr<IReferenceClock> clock_;
    wchar_t name_[MAX_FILTER_NAME] = {};
    Pin pin_{*this, lock_, state_, graph_};
};

template <class T>
HRESULT create(REFIID id, void **out) {
    const ComPtr<T> made(new (std::nothrow) T);
    return made == nullptr ? E_OUTOFMEMORY : made->QueryInterface(id, out);
}

class Factory final : public Counted<IClassFactory> {
  public:
    STDMETHODIMP CreateInstance(IUnknown *outer, REFIID id, void **out) override {
        if (FAILED(give(out, nullptr))) {
            return E_POINTER;
        }
        return outer != nullptr ? CLASS_E_NOAGGREGATION : create<Filter>(id, out);
    }

    STDMETHODIMP LockServer(BOOL /*lock*/) override { return S_OK; }
};

}  // namespace

STDAPI DllGetClassObject(REFCLSID rclsid, REFIID riid, LPVOID *ppv) {
    if (FAILED(give(ppv, nullptr))) {
        return E_POINTER;
    }
    return rclsid == kFilterClass ? create<Factory>(riid, ppv) : CLASS_E_CLASSNOTAVAILABLE;
}

// A stream's thread may outlive its filter, so the code stays until the program ends.
STDAPI DllCanUnloadNow() { return S_FALSE; }
