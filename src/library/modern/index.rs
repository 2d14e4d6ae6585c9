// Written by `entail ship-libraries`. Do not edit.

const GHC_VERSION: &[u32] = &[9, 0, 2];

static PACKAGES: &[EmbeddedPackage] = &[
    EmbeddedPackage {
        name: "array",
        version: &[0, 5, 4, 0],
        depends: &["base"],
        reexports: &[],
        exposed: modules! { "array":
            "Data.Array"
            "Data.Array.Base"
            "Data.Array.IArray"
            "Data.Array.IO"
            "Data.Array.IO.Internals"
            "Data.Array.IO.Safe"
            "Data.Array.MArray"
            "Data.Array.MArray.Safe"
            "Data.Array.ST"
            "Data.Array.ST.Safe"
            "Data.Array.Storable"
            "Data.Array.Storable.Internals"
            "Data.Array.Storable.Safe"
            "Data.Array.Unboxed"
            "Data.Array.Unsafe"
        },
        hidden: modules! { "array":
        },
    },
    EmbeddedPackage {
        name: "base",
        version: &[4, 15, 1, 0],
        depends: &["ghc-bignum", "ghc-prim"],
        reexports: &[("GHC.Num.BigNat", "ghc-bignum"), ("GHC.Num.Integer", "ghc-bignum"), ("GHC.Num.Natural", "ghc-bignum")],
        exposed: modules! { "base":
            "Control.Applicative"
            "Control.Arrow"
            "Control.Category"
            "Control.Concurrent"
            "Control.Concurrent.Chan"
            "Control.Concurrent.MVar"
            "Control.Concurrent.QSem"
            "Control.Concurrent.QSemN"
            "Control.Exception"
            "Control.Exception.Base"
            "Control.Monad"
            "Control.Monad.Fail"
            "Control.Monad.Fix"
            "Control.Monad.IO.Class"
            "Control.Monad.Instances"
            "Control.Monad.ST"
            "Control.Monad.ST.Lazy"
            "Control.Monad.ST.Lazy.Safe"
            "Control.Monad.ST.Lazy.Unsafe"
            "Control.Monad.ST.Safe"
            "Control.Monad.ST.Strict"
            "Control.Monad.ST.Unsafe"
            "Control.Monad.Zip"
            "Data.Bifoldable"
            "Data.Bifunctor"
            "Data.Bitraversable"
            "Data.Bits"
            "Data.Bool"
            "Data.Char"
            "Data.Coerce"
            "Data.Complex"
            "Data.Data"
            "Data.Dynamic"
            "Data.Either"
            "Data.Eq"
            "Data.Fixed"
            "Data.Foldable"
            "Data.Function"
            "Data.Functor"
            "Data.Functor.Classes"
            "Data.Functor.Compose"
            "Data.Functor.Const"
            "Data.Functor.Contravariant"
            "Data.Functor.Identity"
            "Data.Functor.Product"
            "Data.Functor.Sum"
            "Data.IORef"
            "Data.Int"
            "Data.Ix"
            "Data.Kind"
            "Data.List"
            "Data.List.NonEmpty"
            "Data.Maybe"
            "Data.Monoid"
            "Data.Ord"
            "Data.Proxy"
            "Data.Ratio"
            "Data.STRef"
            "Data.STRef.Lazy"
            "Data.STRef.Strict"
            "Data.Semigroup"
            "Data.String"
            "Data.Traversable"
            "Data.Tuple"
            "Data.Type.Bool"
            "Data.Type.Coercion"
            "Data.Type.Equality"
            "Data.Typeable"
            "Data.Unique"
            "Data.Version"
            "Data.Void"
            "Data.Word"
            "Debug.Trace"
            "Foreign"
            "Foreign.C"
            "Foreign.C.Error"
            "Foreign.C.String"
            "Foreign.C.Types"
            "Foreign.Concurrent"
            "Foreign.ForeignPtr"
            "Foreign.ForeignPtr.Safe"
            "Foreign.ForeignPtr.Unsafe"
            "Foreign.Marshal"
            "Foreign.Marshal.Alloc"
            "Foreign.Marshal.Array"
            "Foreign.Marshal.Error"
            "Foreign.Marshal.Pool"
            "Foreign.Marshal.Safe"
            "Foreign.Marshal.Unsafe"
            "Foreign.Marshal.Utils"
            "Foreign.Ptr"
            "Foreign.Safe"
            "Foreign.StablePtr"
            "Foreign.Storable"
            "GHC.Arr"
            "GHC.Base"
            "GHC.ByteOrder"
            "GHC.Char"
            "GHC.Clock"
            "GHC.Conc"
            "GHC.Conc.IO"
            "GHC.Conc.Signal"
            "GHC.Conc.Sync"
            "GHC.ConsoleHandler"
            "GHC.Constants"
            "GHC.Desugar"
            "GHC.Enum"
            "GHC.Environment"
            "GHC.Err"
            "GHC.Event"
            "GHC.Event.TimeOut"
            "GHC.Exception"
            "GHC.Exception.Type"
            "GHC.ExecutionStack"
            "GHC.ExecutionStack.Internal"
            "GHC.Exts"
            "GHC.Fingerprint"
            "GHC.Fingerprint.Type"
            "GHC.Float"
            "GHC.Float.ConversionUtils"
            "GHC.Float.RealFracMethods"
            "GHC.Foreign"
            "GHC.ForeignPtr"
            "GHC.GHCi"
            "GHC.GHCi.Helpers"
            "GHC.Generics"
            "GHC.IO"
            "GHC.IO.Buffer"
            "GHC.IO.BufferedIO"
            "GHC.IO.Device"
            "GHC.IO.Encoding"
            "GHC.IO.Encoding.CodePage"
            "GHC.IO.Encoding.Failure"
            "GHC.IO.Encoding.Iconv"
            "GHC.IO.Encoding.Latin1"
            "GHC.IO.Encoding.Types"
            "GHC.IO.Encoding.UTF16"
            "GHC.IO.Encoding.UTF32"
            "GHC.IO.Encoding.UTF8"
            "GHC.IO.Exception"
            "GHC.IO.FD"
            "GHC.IO.Handle"
            "GHC.IO.Handle.FD"
            "GHC.IO.Handle.Internals"
            "GHC.IO.Handle.Lock"
            "GHC.IO.Handle.Text"
            "GHC.IO.Handle.Types"
            "GHC.IO.IOMode"
            "GHC.IO.StdHandles"
            "GHC.IO.SubSystem"
            "GHC.IO.Unsafe"
            "GHC.IOArray"
            "GHC.IOPort"
            "GHC.IORef"
            "GHC.Int"
            "GHC.Integer"
            "GHC.Integer.Logarithms"
            "GHC.Ix"
            "GHC.List"
            "GHC.MVar"
            "GHC.Maybe"
            "GHC.Natural"
            "GHC.Num"
            "GHC.OldList"
            "GHC.OverloadedLabels"
            "GHC.Pack"
            "GHC.Profiling"
            "GHC.Ptr"
            "GHC.RTS.Flags"
            "GHC.Read"
            "GHC.Real"
            "GHC.Records"
            "GHC.ResponseFile"
            "GHC.ST"
            "GHC.STRef"
            "GHC.Show"
            "GHC.Stable"
            "GHC.StableName"
            "GHC.Stack"
            "GHC.Stack.CCS"
            "GHC.Stack.Types"
            "GHC.StaticPtr"
            "GHC.Stats"
            "GHC.Storable"
            "GHC.TopHandler"
            "GHC.TypeLits"
            "GHC.TypeNats"
            "GHC.Unicode"
            "GHC.Weak"
            "GHC.Word"
            "Numeric"
            "Numeric.Natural"
            "Prelude"
            "System.CPUTime"
            "System.Console.GetOpt"
            "System.Environment"
            "System.Environment.Blank"
            "System.Exit"
            "System.IO"
            "System.IO.Error"
            "System.IO.Unsafe"
            "System.Info"
            "System.Mem"
            "System.Mem.StableName"
            "System.Mem.Weak"
            "System.Posix.Internals"
            "System.Posix.Types"
            "System.Timeout"
            "Text.ParserCombinators.ReadP"
            "Text.ParserCombinators.ReadPrec"
            "Text.Printf"
            "Text.Read"
            "Text.Read.Lex"
            "Text.Show"
            "Text.Show.Functions"
            "Type.Reflection"
            "Type.Reflection.Unsafe"
            "Unsafe.Coerce"
        },
        hidden: modules! { "base":
            "Control.Monad.ST.Imp"
            "Control.Monad.ST.Lazy.Imp"
            "Data.OldList"
            "Data.Semigroup.Internal"
            "Data.Typeable.Internal"
            "Foreign.ForeignPtr.Imp"
            "GHC.Event.Arr"
            "GHC.Event.Control"
            "GHC.Event.IntTable"
            "GHC.Event.Internal"
            "GHC.Event.Internal.Types"
            "GHC.Event.Manager"
            "GHC.Event.PSQ"
            "GHC.Event.Thread"
            "GHC.Event.TimerManager"
            "GHC.Event.Unique"
            "GHC.IO.Handle.Lock.Common"
            "System.Environment.ExecutablePath"
        },
    },
    EmbeddedPackage {
        name: "bytestring",
        version: &[0, 10, 12, 1],
        depends: &["base", "deepseq", "ghc-bignum", "ghc-prim"],
        reexports: &[],
        exposed: modules! { "bytestring":
            "Data.ByteString"
            "Data.ByteString.Builder"
            "Data.ByteString.Builder.Extra"
            "Data.ByteString.Builder.Internal"
            "Data.ByteString.Builder.Prim"
            "Data.ByteString.Builder.Prim.Internal"
            "Data.ByteString.Char8"
            "Data.ByteString.Internal"
            "Data.ByteString.Lazy"
            "Data.ByteString.Lazy.Builder"
            "Data.ByteString.Lazy.Builder.ASCII"
            "Data.ByteString.Lazy.Builder.Extras"
            "Data.ByteString.Lazy.Char8"
            "Data.ByteString.Lazy.Internal"
            "Data.ByteString.Short"
            "Data.ByteString.Short.Internal"
            "Data.ByteString.Unsafe"
        },
        hidden: modules! { "bytestring":
            "Data.ByteString.Builder.ASCII"
            "Data.ByteString.Builder.Prim.ASCII"
            "Data.ByteString.Builder.Prim.Binary"
        },
    },
    EmbeddedPackage {
        name: "containers",
        version: &[0, 6, 4, 1],
        depends: &["array", "base", "deepseq"],
        reexports: &[],
        exposed: modules! { "containers":
            "Data.Containers.ListUtils"
            "Data.Graph"
            "Data.IntMap"
            "Data.IntMap.Internal"
            "Data.IntMap.Internal.Debug"
            "Data.IntMap.Lazy"
            "Data.IntMap.Merge.Lazy"
            "Data.IntMap.Merge.Strict"
            "Data.IntMap.Strict"
            "Data.IntMap.Strict.Internal"
            "Data.IntSet"
            "Data.IntSet.Internal"
            "Data.Map"
            "Data.Map.Internal"
            "Data.Map.Internal.Debug"
            "Data.Map.Lazy"
            "Data.Map.Merge.Lazy"
            "Data.Map.Merge.Strict"
            "Data.Map.Strict"
            "Data.Map.Strict.Internal"
            "Data.Sequence"
            "Data.Sequence.Internal"
            "Data.Sequence.Internal.Sorting"
            "Data.Set"
            "Data.Set.Internal"
            "Data.Tree"
            "Utils.Containers.Internal.BitQueue"
            "Utils.Containers.Internal.BitUtil"
            "Utils.Containers.Internal.StrictPair"
        },
        hidden: modules! { "containers":
            "Data.IntMap.Internal.DeprecatedDebug"
            "Data.Map.Internal.DeprecatedShowTree"
            "Utils.Containers.Internal.State"
            "Utils.Containers.Internal.StrictMaybe"
            "Utils.Containers.Internal.TypeError"
        },
    },
    EmbeddedPackage {
        name: "deepseq",
        version: &[1, 4, 5, 0],
        depends: &["array", "base"],
        reexports: &[],
        exposed: modules! { "deepseq":
            "Control.DeepSeq"
        },
        hidden: modules! { "deepseq":
        },
    },
    EmbeddedPackage {
        name: "directory",
        version: &[1, 3, 6, 2],
        depends: &["base", "filepath", "time"],
        reexports: &[],
        exposed: modules! { "directory":
            "System.Directory"
            "System.Directory.Internal"
            "System.Directory.Internal.Prelude"
        },
        hidden: modules! { "directory":
            "System.Directory.Internal.Common"
            "System.Directory.Internal.Posix"
        },
    },
    EmbeddedPackage {
        name: "filepath",
        version: &[1, 4, 2, 1],
        depends: &["base"],
        reexports: &[],
        exposed: modules! { "filepath":
            "System.FilePath"
            "System.FilePath.Posix"
            "System.FilePath.Windows"
        },
        hidden: modules! { "filepath":
        },
    },
    EmbeddedPackage {
        name: "ghc-bignum",
        version: &[1, 1],
        depends: &["ghc-prim"],
        reexports: &[],
        exposed: modules! { "ghc-bignum":
            "GHC.Num.Backend"
            "GHC.Num.Backend.Native"
            "GHC.Num.Backend.Selected"
            "GHC.Num.BigNat"
            "GHC.Num.Integer"
            "GHC.Num.Natural"
            "GHC.Num.Primitives"
            "GHC.Num.WordArray"
        },
        hidden: modules! { "ghc-bignum":
            "GHC.Num.Backend.GMP"
        },
    },
    EmbeddedPackage {
        name: "ghc-prim",
        version: &[0, 7, 0],
        depends: &[],
        reexports: &[],
        exposed: modules! { "ghc-prim":
            "GHC.CString"
            "GHC.Classes"
            "GHC.Debug"
            "GHC.IntWord64"
            "GHC.Magic"
            "GHC.Prim"
            "GHC.Prim.Exception"
            "GHC.Prim.Ext"
            "GHC.Prim.Panic"
            "GHC.PrimopWrappers"
            "GHC.Tuple"
            "GHC.Types"
        },
        hidden: modules! { "ghc-prim":
        },
    },
    EmbeddedPackage {
        name: "mtl",
        version: &[2, 2, 2],
        depends: &["base", "transformers"],
        reexports: &[],
        exposed: modules! { "mtl":
            "Control.Monad.Cont"
            "Control.Monad.Cont.Class"
            "Control.Monad.Error"
            "Control.Monad.Error.Class"
            "Control.Monad.Except"
            "Control.Monad.Identity"
            "Control.Monad.List"
            "Control.Monad.RWS"
            "Control.Monad.RWS.Class"
            "Control.Monad.RWS.Lazy"
            "Control.Monad.RWS.Strict"
            "Control.Monad.Reader"
            "Control.Monad.Reader.Class"
            "Control.Monad.State"
            "Control.Monad.State.Class"
            "Control.Monad.State.Lazy"
            "Control.Monad.State.Strict"
            "Control.Monad.Trans"
            "Control.Monad.Writer"
            "Control.Monad.Writer.Class"
            "Control.Monad.Writer.Lazy"
            "Control.Monad.Writer.Strict"
        },
        hidden: modules! { "mtl":
        },
    },
    EmbeddedPackage {
        name: "parsec",
        version: &[3, 1, 14, 0],
        depends: &["base", "bytestring", "mtl", "text"],
        reexports: &[],
        exposed: modules! { "parsec":
            "Text.Parsec"
            "Text.Parsec.ByteString"
            "Text.Parsec.ByteString.Lazy"
            "Text.Parsec.Char"
            "Text.Parsec.Combinator"
            "Text.Parsec.Error"
            "Text.Parsec.Expr"
            "Text.Parsec.Language"
            "Text.Parsec.Perm"
            "Text.Parsec.Pos"
            "Text.Parsec.Prim"
            "Text.Parsec.String"
            "Text.Parsec.Text"
            "Text.Parsec.Text.Lazy"
            "Text.Parsec.Token"
            "Text.ParserCombinators.Parsec"
            "Text.ParserCombinators.Parsec.Char"
            "Text.ParserCombinators.Parsec.Combinator"
            "Text.ParserCombinators.Parsec.Error"
            "Text.ParserCombinators.Parsec.Expr"
            "Text.ParserCombinators.Parsec.Language"
            "Text.ParserCombinators.Parsec.Perm"
            "Text.ParserCombinators.Parsec.Pos"
            "Text.ParserCombinators.Parsec.Prim"
            "Text.ParserCombinators.Parsec.Token"
        },
        hidden: modules! { "parsec":
        },
    },
    EmbeddedPackage {
        name: "process",
        version: &[1, 6, 13, 2],
        depends: &["base", "deepseq", "directory", "filepath"],
        reexports: &[],
        exposed: modules! { "process":
            "System.Cmd"
            "System.Process"
            "System.Process.Internals"
        },
        hidden: modules! { "process":
            "System.Process.Common"
            "System.Process.Posix"
        },
    },
    EmbeddedPackage {
        name: "stm",
        version: &[2, 5, 0, 0],
        depends: &["array", "base"],
        reexports: &[],
        exposed: modules! { "stm":
            "Control.Concurrent.STM"
            "Control.Concurrent.STM.TArray"
            "Control.Concurrent.STM.TBQueue"
            "Control.Concurrent.STM.TChan"
            "Control.Concurrent.STM.TMVar"
            "Control.Concurrent.STM.TQueue"
            "Control.Concurrent.STM.TSem"
            "Control.Concurrent.STM.TVar"
            "Control.Monad.STM"
        },
        hidden: modules! { "stm":
        },
    },
    EmbeddedPackage {
        name: "text",
        version: &[1, 2, 5, 0],
        depends: &["array", "base", "bytestring", "deepseq", "ghc-prim"],
        reexports: &[],
        exposed: modules! { "text":
            "Data.Text"
            "Data.Text.Array"
            "Data.Text.Encoding"
            "Data.Text.Encoding.Error"
            "Data.Text.Foreign"
            "Data.Text.IO"
            "Data.Text.Internal"
            "Data.Text.Internal.Builder"
            "Data.Text.Internal.Builder.Functions"
            "Data.Text.Internal.Builder.Int.Digits"
            "Data.Text.Internal.Builder.RealFloat.Functions"
            "Data.Text.Internal.ByteStringCompat"
            "Data.Text.Internal.Encoding.Fusion"
            "Data.Text.Internal.Encoding.Fusion.Common"
            "Data.Text.Internal.Encoding.Utf16"
            "Data.Text.Internal.Encoding.Utf32"
            "Data.Text.Internal.Encoding.Utf8"
            "Data.Text.Internal.Functions"
            "Data.Text.Internal.Fusion"
            "Data.Text.Internal.Fusion.CaseMapping"
            "Data.Text.Internal.Fusion.Common"
            "Data.Text.Internal.Fusion.Size"
            "Data.Text.Internal.Fusion.Types"
            "Data.Text.Internal.IO"
            "Data.Text.Internal.Lazy"
            "Data.Text.Internal.Lazy.Encoding.Fusion"
            "Data.Text.Internal.Lazy.Fusion"
            "Data.Text.Internal.Lazy.Search"
            "Data.Text.Internal.PrimCompat"
            "Data.Text.Internal.Private"
            "Data.Text.Internal.Read"
            "Data.Text.Internal.Search"
            "Data.Text.Internal.Unsafe"
            "Data.Text.Internal.Unsafe.Char"
            "Data.Text.Internal.Unsafe.Shift"
            "Data.Text.Lazy"
            "Data.Text.Lazy.Builder"
            "Data.Text.Lazy.Builder.Int"
            "Data.Text.Lazy.Builder.RealFloat"
            "Data.Text.Lazy.Encoding"
            "Data.Text.Lazy.IO"
            "Data.Text.Lazy.Internal"
            "Data.Text.Lazy.Read"
            "Data.Text.Read"
            "Data.Text.Unsafe"
        },
        hidden: modules! { "text":
            "Data.Text.Show"
        },
    },
    EmbeddedPackage {
        name: "time",
        version: &[1, 9, 3],
        depends: &["base", "deepseq"],
        reexports: &[],
        exposed: modules! { "time":
            "Data.Time"
            "Data.Time.Calendar"
            "Data.Time.Calendar.Easter"
            "Data.Time.Calendar.Julian"
            "Data.Time.Calendar.MonthDay"
            "Data.Time.Calendar.OrdinalDate"
            "Data.Time.Calendar.WeekDate"
            "Data.Time.Clock"
            "Data.Time.Clock.POSIX"
            "Data.Time.Clock.System"
            "Data.Time.Clock.TAI"
            "Data.Time.Format"
            "Data.Time.Format.ISO8601"
            "Data.Time.Format.Internal"
            "Data.Time.LocalTime"
        },
        hidden: modules! { "time":
            "Data.Format"
            "Data.Time.Calendar.CalendarDiffDays"
            "Data.Time.Calendar.Days"
            "Data.Time.Calendar.Gregorian"
            "Data.Time.Calendar.JulianYearDay"
            "Data.Time.Calendar.Private"
            "Data.Time.Calendar.Week"
            "Data.Time.Clock.Internal.AbsoluteTime"
            "Data.Time.Clock.Internal.DiffTime"
            "Data.Time.Clock.Internal.NominalDiffTime"
            "Data.Time.Clock.Internal.POSIXTime"
            "Data.Time.Clock.Internal.SystemTime"
            "Data.Time.Clock.Internal.UTCDiff"
            "Data.Time.Clock.Internal.UTCTime"
            "Data.Time.Clock.Internal.UniversalTime"
            "Data.Time.Format.Format.Class"
            "Data.Time.Format.Format.Instances"
            "Data.Time.Format.Locale"
            "Data.Time.Format.Parse"
            "Data.Time.Format.Parse.Class"
            "Data.Time.Format.Parse.Instances"
            "Data.Time.LocalTime.Internal.CalendarDiffTime"
            "Data.Time.LocalTime.Internal.LocalTime"
            "Data.Time.LocalTime.Internal.TimeOfDay"
            "Data.Time.LocalTime.Internal.TimeZone"
            "Data.Time.LocalTime.Internal.ZonedTime"
        },
    },
    EmbeddedPackage {
        name: "transformers",
        version: &[0, 5, 6, 2],
        depends: &["base"],
        reexports: &[],
        exposed: modules! { "transformers":
            "Control.Applicative.Backwards"
            "Control.Applicative.Lift"
            "Control.Monad.Signatures"
            "Control.Monad.Trans.Accum"
            "Control.Monad.Trans.Class"
            "Control.Monad.Trans.Cont"
            "Control.Monad.Trans.Error"
            "Control.Monad.Trans.Except"
            "Control.Monad.Trans.Identity"
            "Control.Monad.Trans.List"
            "Control.Monad.Trans.Maybe"
            "Control.Monad.Trans.RWS"
            "Control.Monad.Trans.RWS.CPS"
            "Control.Monad.Trans.RWS.Lazy"
            "Control.Monad.Trans.RWS.Strict"
            "Control.Monad.Trans.Reader"
            "Control.Monad.Trans.Select"
            "Control.Monad.Trans.State"
            "Control.Monad.Trans.State.Lazy"
            "Control.Monad.Trans.State.Strict"
            "Control.Monad.Trans.Writer"
            "Control.Monad.Trans.Writer.CPS"
            "Control.Monad.Trans.Writer.Lazy"
            "Control.Monad.Trans.Writer.Strict"
            "Data.Functor.Constant"
            "Data.Functor.Reverse"
        },
        hidden: modules! { "transformers":
        },
    },
];
