import type { LibraryPackage } from "../run/library.ts";

const declarations = `package runtime

const Compiler = "gc"
const GOARCH string = "$GOARCH"
const GOOS string = "linux"

type Error interface {
	error
	RuntimeError()
}

func Version() string
`;

export const library: LibraryPackage = {
  declarations,
  missing:
    "AddCleanup BlockProfile BlockProfileRecord Breakpoint CPUProfile Caller Callers CallersFrames Cleanup Frame " +
    "Frames Func FuncForPC GC GOMAXPROCS GOROOT Goexit GoroutineProfile Gosched KeepAlive LockOSThread MemProfile " +
    "MemProfileRate MemProfileRecord MemStats MutexProfile NumCPU NumCgoCall NumGoroutine PanicNilError Pinner " +
    "ReadMemStats ReadTrace SetBlockProfileRate SetCPUProfileRate SetCgoTraceback SetDefaultGOMAXPROCS SetFinalizer " +
    "SetMutexProfileFraction Stack StackRecord StartTrace StopTrace ThreadCreateProfile TypeAssertionError " +
    "UnlockOSThread",
  bind: () => ({ Version: () => "go1.26.8" }),
};
