import type { LibraryPackage } from "../run/library.ts";
import { Exit } from "../run/panics.ts";
import { Slice, stringOfByteSlice } from "../run/values.ts";
import type { GoString } from "../syntax/utf8.ts";
import { fieldsAt } from "./methods.ts";
import { newError } from "./new-error.ts";
import { readFile, standardFile, writeFile, type File } from "./standard-files.ts";

const declarations = `package os

import (
	"errors"
	"io"
)

var Args []string
var ErrInvalid error
var Stdin, Stdout, Stderr *File

type File struct{ *file }
type file struct{ stream string }
func (f *File) Name() string
func (f *File) Read(b []byte) (n int, err error)
func (f *File) Write(b []byte) (n int, err error)
func (f *File) WriteString(s string) (n int, err error)

func Exit(code int)
func Getenv(key string) string
func LookupEnv(key string) (string, bool)
`;

const NO_ENVIRONMENT_NOTE = "no environment variables are set here";

export const library: LibraryPackage = {
  declarations,
  missing:
    "Chdir Chmod Chown Chtimes Clearenv CopyFS Create CreateTemp DevNull DirEntry DirFS Environ ErrClosed " +
    "ErrDeadlineExceeded ErrExist ErrNoDeadline ErrNoHandle ErrNotExist ErrPermission ErrProcessDone Executable " +
    "Expand ExpandEnv File.Chdir File.Chmod File.Chown File.Close File.Fd File.ReadAt File.ReadDir File.ReadFrom " +
    "File.Readdir File.Readdirnames File.Seek File.SetDeadline File.SetReadDeadline File.SetWriteDeadline File.Stat " +
    "File.Sync File.SyscallConn File.Truncate File.WriteAt File.WriteTo FileInfo FileMode FindProcess Getegid " +
    "Geteuid Getgid Getgroups Getpagesize Getpid Getppid Getuid Getwd Hostname Interrupt IsExist IsNotExist " +
    "IsPathSeparator IsPermission IsTimeout Kill Lchown Link LinkError Lstat Mkdir MkdirAll MkdirTemp " +
    "ModeAppend ModeCharDevice ModeDevice ModeDir ModeExclusive ModeIrregular ModeNamedPipe ModePerm ModeSetgid " +
    "ModeSetuid ModeSocket ModeSticky ModeSymlink ModeTemporary ModeType NewFile NewSyscallError O_APPEND O_CREATE " +
    "O_EXCL O_RDONLY O_RDWR O_SYNC O_TRUNC O_WRONLY Open OpenFile OpenInRoot OpenRoot PathError PathListSeparator " +
    "PathSeparator Pipe ProcAttr Process ProcessState ReadDir ReadFile Readlink Remove RemoveAll Rename Root " +
    "SEEK_CUR SEEK_END SEEK_SET SameFile Setenv Signal StartProcess Stat Symlink SyscallError TempDir Truncate " +
    "Unsetenv UserCacheDir UserConfigDir UserHomeDir WriteFile",
  bind: (host) => ({
    Args: () => new Slice(["main"]),
    ErrInvalid: () => newError(host, "invalid argument"),
    Stdin: () => standardFile("stdin"),
    Stdout: () => standardFile("stdout"),
    Stderr: () => standardFile("stderr"),
    "File.Name": (file: File) => "/dev/" + fieldsAt(fieldsAt(file)[0])[0],
    "File.Read": (file: File, buffer: Slice | null) => readFile(host, file, buffer),
    "File.Write": (file: File, bytes: Slice | null) => writeFile(host, file, stringOfByteSlice(bytes)),
    "File.WriteString": (file: File, text: GoString) => writeFile(host, file, text),
    Getenv() {
      host.note(NO_ENVIRONMENT_NOTE);
      return "";
    },
    LookupEnv() {
      host.note(NO_ENVIRONMENT_NOTE);
      return ["", false];
    },
    Exit: (code: number | bigint) => {
      // Linux keeps the low byte of the code.
      throw new Exit(Number(BigInt.asUintN(8, BigInt(code))));
    },
  }),
};
