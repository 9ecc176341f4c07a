// Generated from native/api by `npm run generate`.
import type { Pointer } from '../memory.js';

/** The C functions that are written in TypeScript. */
export interface Handlers<Context> {
  Tcl_PkgProvideEx(bridge: Context, interp: Pointer, name: Pointer, version: Pointer, clientData: Pointer): number;
  Tcl_PkgRequireEx(bridge: Context, interp: Pointer, name: Pointer, version: Pointer, exact: number, clientDataPtr: Pointer): Pointer;
  Tcl_CreateFileHandler(bridge: Context, fd: number, mask: number, proc: Pointer, clientData: Pointer): void;
  Tcl_DeleteFileHandler(bridge: Context, fd: number): void;
  Tcl_WaitForEvent(bridge: Context, timePtr: Pointer): number;
  Tcl_AllowExceptions(bridge: Context, interp: Pointer): void;
  Tcl_BackgroundError(bridge: Context, interp: Pointer): void;
  Tcl_BadChannelOption(bridge: Context, interp: Pointer, optionName: Pointer, optionList: Pointer): number;
  Tcl_CancelIdleCall(bridge: Context, idleProc: Pointer, clientData: Pointer): void;
  Tcl_Close(bridge: Context, interp: Pointer, chan: Pointer): number;
  Tcl_CreateAlias(bridge: Context, childInterp: Pointer, childCmd: Pointer, target: Pointer, targetCmd: Pointer, argc: number, argv: Pointer): number;
  Tcl_CreateAliasObj(bridge: Context, childInterp: Pointer, childCmd: Pointer, target: Pointer, targetCmd: Pointer, objc: number, objv: Pointer): number;
  Tcl_CreateChannel(bridge: Context, typePtr: Pointer, chanName: Pointer, instanceData: Pointer, mask: number): Pointer;
  Tcl_CreateChannelHandler(bridge: Context, chan: Pointer, mask: number, proc: Pointer, clientData: Pointer): void;
  Tcl_CreateCloseHandler(bridge: Context, chan: Pointer, proc: Pointer, clientData: Pointer): void;
  Tcl_CreateCommand(bridge: Context, interp: Pointer, cmdName: Pointer, proc: Pointer, clientData: Pointer, deleteProc: Pointer): Pointer;
  Tcl_CreateEventSource(bridge: Context, setupProc: Pointer, checkProc: Pointer, clientData: Pointer): void;
  Tcl_CreateInterp(bridge: Context): Pointer;
  Tcl_CreateObjCommand(bridge: Context, interp: Pointer, cmdName: Pointer, proc: Pointer, clientData: Pointer, deleteProc: Pointer): Pointer;
  Tcl_CreateSlave(bridge: Context, interp: Pointer, name: Pointer, isSafe: number): Pointer;
  Tcl_CreateTimerHandler(bridge: Context, milliseconds: number, proc: Pointer, clientData: Pointer): Pointer;
  Tcl_CreateTrace(bridge: Context, interp: Pointer, level: number, proc: Pointer, clientData: Pointer): Pointer;
  Tcl_DeleteChannelHandler(bridge: Context, chan: Pointer, proc: Pointer, clientData: Pointer): void;
  Tcl_DeleteCloseHandler(bridge: Context, chan: Pointer, proc: Pointer, clientData: Pointer): void;
  Tcl_DeleteCommand(bridge: Context, interp: Pointer, cmdName: Pointer): number;
  Tcl_DeleteCommandFromToken(bridge: Context, interp: Pointer, command: Pointer): number;
  Tcl_DeleteEvents(bridge: Context, proc: Pointer, clientData: Pointer): void;
  Tcl_DeleteEventSource(bridge: Context, setupProc: Pointer, checkProc: Pointer, clientData: Pointer): void;
  Tcl_DeleteInterp(bridge: Context, interp: Pointer): void;
  Tcl_DetachPids(bridge: Context, numPids: number, pidPtr: Pointer): void;
  Tcl_DeleteTimerHandler(bridge: Context, token: Pointer): void;
  Tcl_DeleteTrace(bridge: Context, interp: Pointer, trace: Pointer): void;
  Tcl_DoOneEvent(bridge: Context, flags: number): number;
  Tcl_DoWhenIdle(bridge: Context, proc: Pointer, clientData: Pointer): void;
  Tcl_Eof(bridge: Context, chan: Pointer): number;
  Tcl_EvalFile(bridge: Context, interp: Pointer, fileName: Pointer): number;
  Tcl_ExposeCommand(bridge: Context, interp: Pointer, hiddenCmdToken: Pointer, cmdName: Pointer): number;
  Tcl_Finalize(bridge: Context): void;
  Tcl_Flush(bridge: Context, chan: Pointer): number;
  Tcl_GetAliasObj(bridge: Context, interp: Pointer, childCmd: Pointer, targetInterpPtr: Pointer, targetCmdPtr: Pointer, objcPtr: Pointer, objv: Pointer): number;
  Tcl_GetChannel(bridge: Context, interp: Pointer, chanName: Pointer, modePtr: Pointer): Pointer;
  Tcl_GetChannelBufferSize(bridge: Context, chan: Pointer): number;
  Tcl_GetChannelMode(bridge: Context, chan: Pointer): number;
  Tcl_GetChannelOption(bridge: Context, interp: Pointer, chan: Pointer, optionName: Pointer, dsPtr: Pointer): number;
  Tcl_GetCommandInfo(bridge: Context, interp: Pointer, cmdName: Pointer, infoPtr: Pointer): number;
  Tcl_GetCommandName(bridge: Context, interp: Pointer, command: Pointer): Pointer;
  Tcl_GetHostName(bridge: Context): Pointer;
  Tcl_GetInterpPath(bridge: Context, interp: Pointer, childInterp: Pointer): number;
  Tcl_GetMaster(bridge: Context, interp: Pointer): Pointer;
  Tcl_GetNameOfExecutable(bridge: Context): Pointer;
  Tcl_GetsObj(bridge: Context, chan: Pointer, objPtr: Pointer): number;
  Tcl_GetServiceMode(bridge: Context): number;
  Tcl_GetSlave(bridge: Context, interp: Pointer, name: Pointer): Pointer;
  Tcl_GetStdChannel(bridge: Context, type: number): Pointer;
  Tcl_HideCommand(bridge: Context, interp: Pointer, cmdName: Pointer, hiddenCmdToken: Pointer): number;
  Tcl_Init(bridge: Context, interp: Pointer): number;
  Tcl_InputBlocked(bridge: Context, chan: Pointer): number;
  Tcl_InputBuffered(bridge: Context, chan: Pointer): number;
  Tcl_InterpDeleted(bridge: Context, interp: Pointer): number;
  Tcl_IsSafe(bridge: Context, interp: Pointer): number;
  Tcl_MakeSafe(bridge: Context, interp: Pointer): number;
  Tcl_MakeTcpClientChannel(bridge: Context, tcpSocket: Pointer): Pointer;
  Tcl_NotifyChannel(bridge: Context, channel: Pointer, mask: number): void;
  Tcl_OpenCommandChannel(bridge: Context, interp: Pointer, argc: number, argv: Pointer, flags: number): Pointer;
  Tcl_OpenTcpClient(bridge: Context, interp: Pointer, port: number, address: Pointer, myaddr: Pointer, myport: number, flags: number): Pointer;
  Tcl_OpenTcpServer(bridge: Context, interp: Pointer, port: number, host: Pointer, acceptProc: Pointer, callbackData: Pointer): Pointer;
  Tcl_PrintDouble(bridge: Context, interp: Pointer, value: number, dst: Pointer): void;
  Tcl_PutEnv(bridge: Context, assignment: Pointer): number;
  Tcl_QueueEvent(bridge: Context, evPtr: Pointer, position: number): void;
  Tcl_Read(bridge: Context, chan: Pointer, bufPtr: Pointer, toRead: number): number;
  Tcl_ReapDetachedProcs(bridge: Context): void;
  Tcl_RecordAndEval(bridge: Context, interp: Pointer, cmd: Pointer, flags: number): number;
  Tcl_RecordAndEvalObj(bridge: Context, interp: Pointer, cmdPtr: Pointer, flags: number): number;
  Tcl_RegisterChannel(bridge: Context, interp: Pointer, chan: Pointer): void;
  Tcl_ServiceAll(bridge: Context): number;
  Tcl_ServiceEvent(bridge: Context, flags: number): number;
  Tcl_SetChannelBufferSize(bridge: Context, chan: Pointer, sz: number): void;
  Tcl_SetChannelOption(bridge: Context, interp: Pointer, chan: Pointer, optionName: Pointer, newValue: Pointer): number;
  Tcl_SetCommandInfo(bridge: Context, interp: Pointer, cmdName: Pointer, infoPtr: Pointer): number;
  Tcl_SetMaxBlockTime(bridge: Context, timePtr: Pointer): void;
  Tcl_SetRecursionLimit(bridge: Context, interp: Pointer, depth: number): number;
  Tcl_SetServiceMode(bridge: Context, mode: number): number;
  Tcl_SetStdChannel(bridge: Context, channel: Pointer, type: number): void;
  Tcl_SourceRCFile(bridge: Context, interp: Pointer): void;
  Tcl_StaticPackage(bridge: Context, interp: Pointer, prefix: Pointer, initProc: Pointer, safeInitProc: Pointer): void;
  Tcl_TraceVar2(bridge: Context, interp: Pointer, part1: Pointer, part2: Pointer, flags: number, proc: Pointer, clientData: Pointer): number;
  Tcl_Ungets(bridge: Context, chan: Pointer, str: Pointer, len: number, atHead: number): number;
  Tcl_UnregisterChannel(bridge: Context, interp: Pointer, chan: Pointer): number;
  Tcl_UnsetVar2(bridge: Context, interp: Pointer, part1: Pointer, part2: Pointer, flags: number): number;
  Tcl_UntraceVar2(bridge: Context, interp: Pointer, part1: Pointer, part2: Pointer, flags: number, proc: Pointer, clientData: Pointer): void;
  Tcl_UpVar2(bridge: Context, interp: Pointer, frameName: Pointer, part1: Pointer, part2: Pointer, localName: Pointer, flags: number): number;
  Tcl_VarTraceInfo2(bridge: Context, interp: Pointer, part1: Pointer, part2: Pointer, flags: number, procPtr: Pointer, prevClientData: Pointer): Pointer;
  Tcl_Write(bridge: Context, chan: Pointer, s: Pointer, slen: number): number;
  Tcl_PkgPresentEx(bridge: Context, interp: Pointer, name: Pointer, version: Pointer, exact: number, clientDataPtr: Pointer): Pointer;
  Tcl_StackChannel(bridge: Context, interp: Pointer, typePtr: Pointer, instanceData: Pointer, mask: number, prevChan: Pointer): Pointer;
  Tcl_UnstackChannel(bridge: Context, interp: Pointer, chan: Pointer): number;
  Tcl_GetStackedChannel(bridge: Context, chan: Pointer): Pointer;
  Tcl_SetMainLoop(bridge: Context, proc: Pointer): void;
  Tcl_CreateEncoding(bridge: Context, typePtr: Pointer): Pointer;
  Tcl_ExternalToUtf(bridge: Context, interp: Pointer, encoding: Pointer, src: Pointer, srcLen: number, flags: number, statePtr: Pointer, dst: Pointer, dstLen: number, srcReadPtr: Pointer, dstWrotePtr: Pointer, dstCharsPtr: Pointer): number;
  Tcl_ExternalToUtfDString(bridge: Context, encoding: Pointer, src: Pointer, srcLen: number, dsPtr: Pointer): Pointer;
  Tcl_FreeEncoding(bridge: Context, encoding: Pointer): void;
  Tcl_GetEncoding(bridge: Context, interp: Pointer, name: Pointer): Pointer;
  Tcl_GetEncodingName(bridge: Context, encoding: Pointer): Pointer;
  Tcl_GetEncodingNames(bridge: Context, interp: Pointer): void;
  Tcl_ReadChars(bridge: Context, channel: Pointer, objPtr: Pointer, charsToRead: number, appendFlag: number): number;
  Tcl_SetSystemEncoding(bridge: Context, interp: Pointer, name: Pointer): number;
  Tcl_UtfToExternal(bridge: Context, interp: Pointer, encoding: Pointer, src: Pointer, srcLen: number, flags: number, statePtr: Pointer, dst: Pointer, dstLen: number, srcReadPtr: Pointer, dstWrotePtr: Pointer, dstCharsPtr: Pointer): number;
  Tcl_UtfToExternalDString(bridge: Context, encoding: Pointer, src: Pointer, srcLen: number, dsPtr: Pointer): Pointer;
  Tcl_WriteChars(bridge: Context, chan: Pointer, src: Pointer, srcLen: number): number;
  Tcl_WriteObj(bridge: Context, chan: Pointer, objPtr: Pointer): number;
  Tcl_GetDefaultEncodingDir(bridge: Context): Pointer;
  Tcl_SetDefaultEncodingDir(bridge: Context, path: Pointer): void;
  Tcl_GetChannelNamesEx(bridge: Context, interp: Pointer, pattern: Pointer): number;
  Tcl_ProcObjCmd(bridge: Context, clientData: Pointer, interp: Pointer, objc: number, objv: Pointer): number;
  Tcl_ReadRaw(bridge: Context, chan: Pointer, dst: Pointer, bytesToRead: number): number;
  Tcl_WriteRaw(bridge: Context, chan: Pointer, src: Pointer, srcLen: number): number;
  Tcl_GetTopChannel(bridge: Context, chan: Pointer): Pointer;
  Tcl_ChannelBuffered(bridge: Context, chan: Pointer): number;
  Tcl_IsChannelShared(bridge: Context, channel: Pointer): number;
  Tcl_IsChannelRegistered(bridge: Context, interp: Pointer, channel: Pointer): number;
  Tcl_CutChannel(bridge: Context, channel: Pointer): void;
  Tcl_SpliceChannel(bridge: Context, channel: Pointer): void;
  Tcl_ClearChannelHandlers(bridge: Context, channel: Pointer): void;
  Tcl_IsChannelExisting(bridge: Context, channelName: Pointer): number;
  Tcl_CommandTraceInfo(bridge: Context, interp: Pointer, varName: Pointer, flags: number, procPtr: Pointer, prevClientData: Pointer): Pointer;
  Tcl_TraceCommand(bridge: Context, interp: Pointer, varName: Pointer, flags: number, proc: Pointer, clientData: Pointer): number;
  Tcl_UntraceCommand(bridge: Context, interp: Pointer, varName: Pointer, flags: number, proc: Pointer, clientData: Pointer): void;
  Tcl_ListMathFuncs(bridge: Context, interp: Pointer, pattern: Pointer): Pointer;
  Tcl_SubstObj(bridge: Context, interp: Pointer, objPtr: Pointer, flags: number): Pointer;
  Tcl_DetachChannel(bridge: Context, interp: Pointer, channel: Pointer): number;
  Tcl_IsStandardChannel(bridge: Context, channel: Pointer): number;
  Tcl_FSCopyFile(bridge: Context, srcPathPtr: Pointer, destPathPtr: Pointer): number;
  Tcl_FSCopyDirectory(bridge: Context, srcPathPtr: Pointer, destPathPtr: Pointer, errorPtr: Pointer): number;
  Tcl_FSCreateDirectory(bridge: Context, pathPtr: Pointer): number;
  Tcl_FSDeleteFile(bridge: Context, pathPtr: Pointer): number;
  Tcl_FSMatchInDirectory(bridge: Context, interp: Pointer, result: Pointer, pathPtr: Pointer, pattern: Pointer, types: Pointer): number;
  Tcl_FSLink(bridge: Context, pathPtr: Pointer, toPtr: Pointer, linkAction: number): Pointer;
  Tcl_FSRemoveDirectory(bridge: Context, pathPtr: Pointer, recursive: number, errorPtr: Pointer): number;
  Tcl_FSRenameFile(bridge: Context, srcPathPtr: Pointer, destPathPtr: Pointer): number;
  Tcl_FSUtime(bridge: Context, pathPtr: Pointer, tval: Pointer): number;
  Tcl_FSFileAttrsGet(bridge: Context, interp: Pointer, index: number, pathPtr: Pointer, objPtrRef: Pointer): number;
  Tcl_FSFileAttrsSet(bridge: Context, interp: Pointer, index: number, pathPtr: Pointer, objPtr: Pointer): number;
  Tcl_FSAccess(bridge: Context, pathPtr: Pointer, mode: number): number;
  Tcl_FSOpenFileChannel(bridge: Context, interp: Pointer, pathPtr: Pointer, modeString: Pointer, permissions: number): Pointer;
  Tcl_FSGetCwd(bridge: Context, interp: Pointer): Pointer;
  Tcl_FSChdir(bridge: Context, pathPtr: Pointer): number;
  Tcl_FSJoinPath(bridge: Context, listObj: Pointer, elements: number): Pointer;
  Tcl_FSSplitPath(bridge: Context, pathPtr: Pointer, lenPtr: Pointer): Pointer;
  Tcl_FSEqualPaths(bridge: Context, firstPtr: Pointer, secondPtr: Pointer): number;
  Tcl_FSGetNormalizedPath(bridge: Context, interp: Pointer, pathPtr: Pointer): Pointer;
  Tcl_FSJoinToPath(bridge: Context, pathPtr: Pointer, objc: number, objv: Pointer): Pointer;
  Tcl_FSGetInternalRep(bridge: Context, pathPtr: Pointer, fsPtr: Pointer): Pointer;
  Tcl_FSGetTranslatedPath(bridge: Context, interp: Pointer, pathPtr: Pointer): Pointer;
  Tcl_FSNewNativePath(bridge: Context, fromFilesystem: Pointer, clientData: Pointer): Pointer;
  Tcl_FSGetNativePath(bridge: Context, pathPtr: Pointer): Pointer;
  Tcl_FSFileSystemInfo(bridge: Context, pathPtr: Pointer): Pointer;
  Tcl_FSPathSeparator(bridge: Context, pathPtr: Pointer): Pointer;
  Tcl_FSListVolumes(bridge: Context): Pointer;
  Tcl_FSRegister(bridge: Context, clientData: Pointer, fsPtr: Pointer): number;
  Tcl_FSUnregister(bridge: Context, fsPtr: Pointer): number;
  Tcl_FSData(bridge: Context, fsPtr: Pointer): Pointer;
  Tcl_FSGetFileSystemForPath(bridge: Context, pathPtr: Pointer): Pointer;
  Tcl_FSGetPathType(bridge: Context, pathPtr: Pointer): number;
  Tcl_OutputBuffered(bridge: Context, chan: Pointer): number;
  Tcl_FSMountsChanged(bridge: Context, fsPtr: Pointer): void;
  Tcl_CreateObjTrace(bridge: Context, interp: Pointer, level: number, flags: number, objProc: Pointer, clientData: Pointer, delProc: Pointer): Pointer;
  Tcl_GetCommandInfoFromToken(bridge: Context, token: Pointer, infoPtr: Pointer): number;
  Tcl_SetCommandInfoFromToken(bridge: Context, token: Pointer, infoPtr: Pointer): number;
  Tcl_Seek(bridge: Context, chan: Pointer, offset: number, mode: number): number;
  Tcl_Tell(bridge: Context, chan: Pointer): number;
  Tcl_RegisterConfig(bridge: Context, interp: Pointer, pkgName: Pointer, configuration: Pointer, valEncoding: Pointer): void;
  Tcl_CreateNamespace(bridge: Context, interp: Pointer, name: Pointer, clientData: Pointer, deleteProc: Pointer): Pointer;
  Tcl_DeleteNamespace(bridge: Context, nsPtr: Pointer): void;
  Tcl_AppendExportList(bridge: Context, interp: Pointer, nsPtr: Pointer, objPtr: Pointer): number;
  Tcl_Export(bridge: Context, interp: Pointer, nsPtr: Pointer, pattern: Pointer, resetListFirst: number): number;
  Tcl_Import(bridge: Context, interp: Pointer, nsPtr: Pointer, pattern: Pointer, allowOverwrite: number): number;
  Tcl_ForgetImport(bridge: Context, interp: Pointer, nsPtr: Pointer, pattern: Pointer): number;
  Tcl_GetCurrentNamespace(bridge: Context, interp: Pointer): Pointer;
  Tcl_GetGlobalNamespace(bridge: Context, interp: Pointer): Pointer;
  Tcl_FindNamespace(bridge: Context, interp: Pointer, name: Pointer, contextNsPtr: Pointer, flags: number): Pointer;
  Tcl_FindCommand(bridge: Context, interp: Pointer, name: Pointer, contextNsPtr: Pointer, flags: number): Pointer;
  Tcl_GetCommandFromObj(bridge: Context, interp: Pointer, objPtr: Pointer): Pointer;
  Tcl_GetCommandFullName(bridge: Context, interp: Pointer, command: Pointer, objPtr: Pointer): void;
  Tcl_FSEvalFileEx(bridge: Context, interp: Pointer, fileName: Pointer, encodingName: Pointer): number;
  Tcl_LimitAddHandler(bridge: Context, interp: Pointer, type: number, handlerProc: Pointer, clientData: Pointer, deleteProc: Pointer): void;
  Tcl_LimitRemoveHandler(bridge: Context, interp: Pointer, type: number, handlerProc: Pointer, clientData: Pointer): void;
  Tcl_LimitReady(bridge: Context, interp: Pointer): number;
  Tcl_LimitCheck(bridge: Context, interp: Pointer): number;
  Tcl_LimitExceeded(bridge: Context, interp: Pointer): number;
  Tcl_LimitSetCommands(bridge: Context, interp: Pointer, commandLimit: number): void;
  Tcl_LimitSetTime(bridge: Context, interp: Pointer, timeLimitPtr: Pointer): void;
  Tcl_LimitSetGranularity(bridge: Context, interp: Pointer, type: number, granularity: number): void;
  Tcl_LimitTypeEnabled(bridge: Context, interp: Pointer, type: number): number;
  Tcl_LimitTypeExceeded(bridge: Context, interp: Pointer, type: number): number;
  Tcl_LimitTypeSet(bridge: Context, interp: Pointer, type: number): void;
  Tcl_LimitTypeReset(bridge: Context, interp: Pointer, type: number): void;
  Tcl_LimitGetCommands(bridge: Context, interp: Pointer): number;
  Tcl_LimitGetTime(bridge: Context, interp: Pointer, timeLimitPtr: Pointer): void;
  Tcl_LimitGetGranularity(bridge: Context, interp: Pointer, type: number): number;
  Tcl_SetReturnOptions(bridge: Context, interp: Pointer, options: Pointer): number;
  Tcl_GetReturnOptions(bridge: Context, interp: Pointer, result: number): Pointer;
  Tcl_IsEnsemble(bridge: Context, token: Pointer): number;
  Tcl_CreateEnsemble(bridge: Context, interp: Pointer, name: Pointer, namespacePtr: Pointer, flags: number): Pointer;
  Tcl_FindEnsemble(bridge: Context, interp: Pointer, cmdNameObj: Pointer, flags: number): Pointer;
  Tcl_SetEnsembleSubcommandList(bridge: Context, interp: Pointer, token: Pointer, subcmdList: Pointer): number;
  Tcl_SetEnsembleMappingDict(bridge: Context, interp: Pointer, token: Pointer, mapDict: Pointer): number;
  Tcl_SetEnsembleUnknownHandler(bridge: Context, interp: Pointer, token: Pointer, unknownList: Pointer): number;
  Tcl_SetEnsembleFlags(bridge: Context, interp: Pointer, token: Pointer, flags: number): number;
  Tcl_GetEnsembleSubcommandList(bridge: Context, interp: Pointer, token: Pointer, subcmdListPtr: Pointer): number;
  Tcl_GetEnsembleMappingDict(bridge: Context, interp: Pointer, token: Pointer, mapDictPtr: Pointer): number;
  Tcl_GetEnsembleUnknownHandler(bridge: Context, interp: Pointer, token: Pointer, unknownListPtr: Pointer): number;
  Tcl_GetEnsembleFlags(bridge: Context, interp: Pointer, token: Pointer, flagsPtr: Pointer): number;
  Tcl_GetEnsembleNamespace(bridge: Context, interp: Pointer, token: Pointer, namespacePtrPtr: Pointer): number;
  Tcl_GetBignumFromObj(bridge: Context, interp: Pointer, obj: Pointer, value: Pointer): number;
  Tcl_TruncateChannel(bridge: Context, chan: Pointer, length: number): number;
  Tcl_SetChannelErrorInterp(bridge: Context, interp: Pointer, msg: Pointer): void;
  Tcl_GetChannelErrorInterp(bridge: Context, interp: Pointer, msg: Pointer): void;
  Tcl_SetChannelError(bridge: Context, chan: Pointer, msg: Pointer): void;
  Tcl_GetChannelError(bridge: Context, chan: Pointer, msg: Pointer): void;
  Tcl_InitBignumFromDouble(bridge: Context, interp: Pointer, initval: number, toInit: Pointer): number;
  Tcl_GetNamespaceUnknownHandler(bridge: Context, interp: Pointer, nsPtr: Pointer): Pointer;
  Tcl_SetNamespaceUnknownHandler(bridge: Context, interp: Pointer, nsPtr: Pointer, handlerPtr: Pointer): number;
  Tcl_GetEncodingFromObj(bridge: Context, interp: Pointer, objPtr: Pointer, encodingPtr: Pointer): number;
  Tcl_GetEncodingSearchPath(bridge: Context): Pointer;
  Tcl_SetEncodingSearchPath(bridge: Context, searchPath: Pointer): number;
  Tcl_GetEncodingNameFromEnvironment(bridge: Context, bufPtr: Pointer): Pointer;
  Tcl_PkgRequireProc(bridge: Context, interp: Pointer, name: Pointer, objc: number, objv: Pointer, clientDataPtr: Pointer): number;
  Tcl_Format(bridge: Context, interp: Pointer, format: Pointer, objc: number, objv: Pointer): Pointer;
  Tcl_CancelEval(bridge: Context, interp: Pointer, resultObjPtr: Pointer, clientData: Pointer, flags: number): number;
  Tcl_Canceled(bridge: Context, interp: Pointer, flags: number): number;
  Tcl_CreatePipe(bridge: Context, interp: Pointer, rchan: Pointer, wchan: Pointer, flags: number): number;
  Tcl_NRCreateCommand(bridge: Context, interp: Pointer, cmdName: Pointer, proc: Pointer, nreProc: Pointer, clientData: Pointer, deleteProc: Pointer): Pointer;
  Tcl_SetEnsembleParameterList(bridge: Context, interp: Pointer, token: Pointer, paramList: Pointer): number;
  Tcl_GetEnsembleParameterList(bridge: Context, interp: Pointer, token: Pointer, paramListPtr: Pointer): number;
  Tcl_InterpActive(bridge: Context, interp: Pointer): number;
  Tcl_BackgroundException(bridge: Context, interp: Pointer, code: number): void;
  Tcl_ZlibDeflate(bridge: Context, interp: Pointer, format: number, data: Pointer, level: number, gzipHeaderDictObj: Pointer): number;
  Tcl_ZlibInflate(bridge: Context, interp: Pointer, format: number, data: Pointer, buffersize: number, gzipHeaderDictObj: Pointer): number;
  Tcl_ZlibCRC32(bridge: Context, crc: number, buf: Pointer, len: number): number;
  Tcl_ZlibAdler32(bridge: Context, adler: number, buf: Pointer, len: number): number;
  Tcl_ZlibStreamInit(bridge: Context, interp: Pointer, mode: number, format: number, level: number, dictObj: Pointer, zshandle: Pointer): number;
  Tcl_ZlibStreamGetCommandName(bridge: Context, zshandle: Pointer): Pointer;
  Tcl_ZlibStreamEof(bridge: Context, zshandle: Pointer): number;
  Tcl_ZlibStreamChecksum(bridge: Context, zshandle: Pointer): number;
  Tcl_ZlibStreamPut(bridge: Context, zshandle: Pointer, data: Pointer, flush: number): number;
  Tcl_ZlibStreamGet(bridge: Context, zshandle: Pointer, data: Pointer, count: number): number;
  Tcl_ZlibStreamClose(bridge: Context, zshandle: Pointer): number;
  Tcl_ZlibStreamReset(bridge: Context, zshandle: Pointer): number;
  Tcl_CloseEx(bridge: Context, interp: Pointer, chan: Pointer, flags: number): number;
  Tcl_LoadFile(bridge: Context, interp: Pointer, pathPtr: Pointer, symv: Pointer, flags: number, procPtrs: Pointer, handlePtr: Pointer): number;
  Tcl_FindSymbol(bridge: Context, interp: Pointer, handle: Pointer, symbol: Pointer): Pointer;
  Tcl_FSUnloadFile(bridge: Context, interp: Pointer, handlePtr: Pointer): number;
  Tcl_ZlibStreamSetCompressionDictionary(bridge: Context, zhandle: Pointer, compressionDictionaryObj: Pointer): void;
  Tcl_CopyObjectInstance(bridge: Context, interp: Pointer, sourceObject: Pointer, targetName: Pointer, targetNamespaceName: Pointer): Pointer;
  Tcl_GetClassAsObject(bridge: Context, clazz: Pointer): Pointer;
  Tcl_GetObjectAsClass(bridge: Context, object: Pointer): Pointer;
  Tcl_GetObjectCommand(bridge: Context, object: Pointer): Pointer;
  Tcl_GetObjectFromObj(bridge: Context, interp: Pointer, objPtr: Pointer): Pointer;
  Tcl_GetObjectNamespace(bridge: Context, object: Pointer): Pointer;
  Tcl_MethodDeclarerClass(bridge: Context, method: Pointer): Pointer;
  Tcl_MethodDeclarerObject(bridge: Context, method: Pointer): Pointer;
  Tcl_MethodIsPublic(bridge: Context, method: Pointer): number;
  Tcl_MethodName(bridge: Context, method: Pointer): Pointer;
  Tcl_NewInstanceMethod(bridge: Context, interp: Pointer, object: Pointer, nameObj: Pointer, isPublic: number, typePtr: Pointer, clientData: Pointer): Pointer;
  Tcl_NewMethod(bridge: Context, interp: Pointer, cls: Pointer, nameObj: Pointer, isPublic: number, typePtr: Pointer, clientData: Pointer): Pointer;
  Tcl_ObjectContextInvokeNext(bridge: Context, interp: Pointer, context: Pointer, objc: number, objv: Pointer, skip: number): number;
  Tcl_ClassSetConstructor(bridge: Context, interp: Pointer, clazz: Pointer, method: Pointer): void;
  Tcl_ClassSetDestructor(bridge: Context, interp: Pointer, clazz: Pointer, method: Pointer): void;
  Tcl_GetObjectName(bridge: Context, interp: Pointer, object: Pointer): Pointer;
  Tcl_MethodIsPrivate(bridge: Context, method: Pointer): number;
  Tcl_GetClassOfObject(bridge: Context, object: Pointer): Pointer;
  Tcl_GetObjectClassName(bridge: Context, interp: Pointer, object: Pointer): Pointer;
  TclGetIntForIndex(bridge: Context, interp: Pointer, objPtr: Pointer, endValue: number, indexPtr: Pointer): number;
  TclGetOriginalCommand(bridge: Context, command: Pointer): Pointer;
  TclInExit(bridge: Context): number;
  TclRenameCommand(bridge: Context, interp: Pointer, oldName: Pointer, newName: Pointer): number;
  Tcl_PopCallFrame(bridge: Context, interp: Pointer): void;
  Tcl_PushCallFrame(bridge: Context, interp: Pointer, framePtr: Pointer, nsPtr: Pointer, isProcCallFrame: number): number;
  TclGetNamespaceFromObj(bridge: Context, interp: Pointer, objPtr: Pointer, nsPtrPtr: Pointer): number;
  Bridge_Unimplemented(bridge: Context, name: Pointer): void;
  Bridge_CharIs(bridge: Context, ch: number, kind: number): number;
  Bridge_CharCase(bridge: Context, ch: number, wanted: number): number;
  Bridge_BignumToDouble(bridge: Context, obj: Pointer): number;
  Bridge_BignumToObj(bridge: Context, value: Pointer): Pointer;
  Bridge_CompileRegexp(bridge: Context, interp: Pointer, pattern: Pointer, flags: number, groupCount: Pointer): number;
  Bridge_MatchRegexp(bridge: Context, interp: Pointer, pattern: Pointer, flags: number, text: Pointer, start: number, matchFlags: number, ranges: Pointer): number;
  Bridge_CheckExpr(bridge: Context, interp: Pointer, text: Pointer, length: number): number;
  Bridge_ReportStale(bridge: Context, kind: Pointer): void;
  Bridge_InterpReleased(bridge: Context, interp: Pointer): void;
  Bridge_EvalText(bridge: Context, interp: Pointer, script: Pointer, length: number, flags: number): number;
  Bridge_EvalObj(bridge: Context, interp: Pointer, script: Pointer, flags: number): number;
  Bridge_EvalWords(bridge: Context, interp: Pointer, objc: number, objv: Pointer, flags: number): number;
  Bridge_EvalExpr(bridge: Context, interp: Pointer, expression: Pointer): Pointer;
  Bridge_RunCommand(bridge: Context, token: Pointer, interp: Pointer, objc: number, objv: Pointer, isOriginal: number): number;
  Bridge_EvalScheduled(bridge: Context, interp: Pointer, subject: Pointer, kind: number, flags: number, command: Pointer): number;
  Bridge_WrongNumArgs(bridge: Context, interp: Pointer, words: Pointer, message: Pointer): void;
  Bridge_GetVar(bridge: Context, interp: Pointer, objc: number, objv: Pointer, flags: number): number;
  Bridge_SetVar(bridge: Context, interp: Pointer, objc: number, objv: Pointer, flags: number): number;
  Bridge_HasCommand(bridge: Context, nsPtr: Pointer, name: Pointer): number;
  Bridge_UseMapper(bridge: Context, object: Pointer, isOn: number): void;
  Bridge_NewObjectInstance(bridge: Context, interp: Pointer, cls: Pointer, name: Pointer, namespaceName: Pointer, objc: number, objv: Pointer, skip: number): Pointer;
  Bridge_PosixMessage(bridge: Context, name: Pointer): Pointer;
  Bridge_SeekLayer(bridge: Context, channel: Pointer, offset: number, origin: number): number;
  Bridge_GetLayerOption(bridge: Context, interp: Pointer, channel: Pointer, name: Pointer, value: Pointer): number;
  Bridge_SetLayerOption(bridge: Context, interp: Pointer, channel: Pointer, name: Pointer, value: Pointer): number;
  Bridge_WatchLayer(bridge: Context, channel: Pointer, mask: number): void;
  Bridge_LayerDescriptor(bridge: Context, channel: Pointer, direction: number): number;
  Bridge_SetLayerBlocking(bridge: Context, channel: Pointer, blocking: number): number;
  Bridge_AdoptDescriptor(bridge: Context, fd: number, mode: number): Pointer;
  Bridge_PollAsync(bridge: Context, wanted: number): void;
  Bridge_Exit(bridge: Context, status: number): void;
  Bridge_Sleep(bridge: Context, milliseconds: number): void;
  Bridge_Stat(bridge: Context, path: Pointer, followLink: number, fields: Pointer): number;
  Bridge_Fatal(bridge: Context, message: Pointer): void;
  TclBN_mp_add(bridge: Context, a: Pointer, b: Pointer, out: Pointer): number;
  TclBN_mp_add_d(bridge: Context, a: Pointer, digit: number, out: Pointer): number;
  TclBN_mp_and(bridge: Context, a: Pointer, b: Pointer, out: Pointer): number;
  TclBN_mp_cmp(bridge: Context, a: Pointer, b: Pointer): number;
  TclBN_mp_cmp_d(bridge: Context, a: Pointer, digit: number): number;
  TclBN_mp_cmp_mag(bridge: Context, a: Pointer, b: Pointer): number;
  TclBN_mp_copy(bridge: Context, a: Pointer, out: Pointer): number;
  TclBN_mp_count_bits(bridge: Context, a: Pointer): number;
  TclBN_mp_div(bridge: Context, a: Pointer, b: Pointer, quotient: Pointer, remainder: Pointer): number;
  TclBN_mp_div_d(bridge: Context, a: Pointer, digit: number, quotient: Pointer, remainder: Pointer): number;
  TclBN_mp_div_2(bridge: Context, a: Pointer, out: Pointer): number;
  TclBN_mp_div_2d(bridge: Context, a: Pointer, bits: number, quotient: Pointer, remainder: Pointer): number;
  TclBN_mp_div_3(bridge: Context, a: Pointer, quotient: Pointer, remainder: Pointer): number;
  TclBN_mp_expt_d(bridge: Context, a: Pointer, power: number, out: Pointer): number;
  TclBN_mp_lshd(bridge: Context, a: Pointer, digits: number): number;
  TclBN_mp_mod(bridge: Context, a: Pointer, b: Pointer, out: Pointer): number;
  TclBN_mp_mod_2d(bridge: Context, a: Pointer, bits: number, out: Pointer): number;
  TclBN_mp_mul(bridge: Context, a: Pointer, b: Pointer, out: Pointer): number;
  TclBN_mp_mul_d(bridge: Context, a: Pointer, digit: number, out: Pointer): number;
  TclBN_mp_mul_2(bridge: Context, a: Pointer, out: Pointer): number;
  TclBN_mp_mul_2d(bridge: Context, a: Pointer, bits: number, out: Pointer): number;
  TclBN_mp_neg(bridge: Context, a: Pointer, out: Pointer): number;
  TclBN_mp_or(bridge: Context, a: Pointer, b: Pointer, out: Pointer): number;
  TclBN_mp_radix_size(bridge: Context, a: Pointer, radix: number, size: Pointer): number;
  TclBN_mp_read_radix(bridge: Context, a: Pointer, text: Pointer, radix: number): number;
  TclBN_mp_rshd(bridge: Context, a: Pointer, digits: number): void;
  TclBN_mp_sqr(bridge: Context, a: Pointer, out: Pointer): number;
  TclBN_mp_sqrt(bridge: Context, a: Pointer, out: Pointer): number;
  TclBN_mp_sub(bridge: Context, a: Pointer, b: Pointer, out: Pointer): number;
  TclBN_mp_sub_d(bridge: Context, a: Pointer, digit: number, out: Pointer): number;
  TclBN_mp_xor(bridge: Context, a: Pointer, b: Pointer, out: Pointer): number;
  TclBN_mp_cnt_lsb(bridge: Context, a: Pointer): number;
  TclBN_mp_expt_d_ex(bridge: Context, a: Pointer, power: number, out: Pointer, isFast: number): number;
  TclBN_mp_tc_and(bridge: Context, a: Pointer, b: Pointer, out: Pointer): number;
  TclBN_mp_tc_or(bridge: Context, a: Pointer, b: Pointer, out: Pointer): number;
  TclBN_mp_tc_xor(bridge: Context, a: Pointer, b: Pointer, out: Pointer): number;
  TclBN_mp_signed_rsh(bridge: Context, a: Pointer, bits: number, out: Pointer): number;
  TclBN_mp_to_ubin(bridge: Context, a: Pointer, bytes: Pointer, room: number, written: Pointer): number;
  TclBN_mp_to_radix(bridge: Context, a: Pointer, text: Pointer, room: number, written: Pointer, radix: number): number;
}

/** By operation number: the name, the arity, which argument is the interpreter, and whether it returns a pointer. */
export const operations: Readonly<Record<number, readonly [keyof Handlers<never>, number, number, boolean]>> = {
  0: ['Tcl_PkgProvideEx', 4, 0, false],
  1: ['Tcl_PkgRequireEx', 5, 0, true],
  9: ['Tcl_CreateFileHandler', 4, -1, false],
  10: ['Tcl_DeleteFileHandler', 1, -1, false],
  13: ['Tcl_WaitForEvent', 1, -1, false],
  68: ['Tcl_AllowExceptions', 1, 0, false],
  76: ['Tcl_BackgroundError', 1, 0, false],
  78: ['Tcl_BadChannelOption', 3, 0, false],
  80: ['Tcl_CancelIdleCall', 2, -1, false],
  81: ['Tcl_Close', 2, 0, false],
  86: ['Tcl_CreateAlias', 6, 0, false],
  87: ['Tcl_CreateAliasObj', 6, 0, false],
  88: ['Tcl_CreateChannel', 4, -1, true],
  89: ['Tcl_CreateChannelHandler', 4, -1, false],
  90: ['Tcl_CreateCloseHandler', 3, -1, false],
  91: ['Tcl_CreateCommand', 5, 0, true],
  92: ['Tcl_CreateEventSource', 3, -1, false],
  94: ['Tcl_CreateInterp', 0, -1, true],
  96: ['Tcl_CreateObjCommand', 5, 0, true],
  97: ['Tcl_CreateSlave', 3, 0, true],
  98: ['Tcl_CreateTimerHandler', 3, -1, true],
  99: ['Tcl_CreateTrace', 4, 0, true],
  101: ['Tcl_DeleteChannelHandler', 3, -1, false],
  102: ['Tcl_DeleteCloseHandler', 3, -1, false],
  103: ['Tcl_DeleteCommand', 2, 0, false],
  104: ['Tcl_DeleteCommandFromToken', 2, 0, false],
  105: ['Tcl_DeleteEvents', 2, -1, false],
  106: ['Tcl_DeleteEventSource', 3, -1, false],
  110: ['Tcl_DeleteInterp', 1, 0, false],
  111: ['Tcl_DetachPids', 2, -1, false],
  112: ['Tcl_DeleteTimerHandler', 1, -1, false],
  113: ['Tcl_DeleteTrace', 2, 0, false],
  115: ['Tcl_DoOneEvent', 1, -1, false],
  116: ['Tcl_DoWhenIdle', 2, -1, false],
  126: ['Tcl_Eof', 1, -1, false],
  130: ['Tcl_EvalFile', 2, 0, false],
  134: ['Tcl_ExposeCommand', 3, 0, false],
  143: ['Tcl_Finalize', 0, -1, false],
  146: ['Tcl_Flush', 1, -1, false],
  149: ['Tcl_GetAliasObj', 6, 0, false],
  151: ['Tcl_GetChannel', 3, 0, true],
  152: ['Tcl_GetChannelBufferSize', 1, -1, false],
  155: ['Tcl_GetChannelMode', 1, -1, false],
  157: ['Tcl_GetChannelOption', 4, 0, false],
  159: ['Tcl_GetCommandInfo', 3, 0, false],
  160: ['Tcl_GetCommandName', 2, 0, true],
  162: ['Tcl_GetHostName', 0, -1, true],
  163: ['Tcl_GetInterpPath', 2, 0, false],
  164: ['Tcl_GetMaster', 1, 0, true],
  165: ['Tcl_GetNameOfExecutable', 0, -1, true],
  170: ['Tcl_GetsObj', 2, -1, false],
  171: ['Tcl_GetServiceMode', 0, -1, false],
  172: ['Tcl_GetSlave', 2, 0, true],
  173: ['Tcl_GetStdChannel', 1, -1, true],
  179: ['Tcl_HideCommand', 3, 0, false],
  180: ['Tcl_Init', 1, 0, false],
  182: ['Tcl_InputBlocked', 1, -1, false],
  183: ['Tcl_InputBuffered', 1, -1, false],
  184: ['Tcl_InterpDeleted', 1, 0, false],
  185: ['Tcl_IsSafe', 1, 0, false],
  190: ['Tcl_MakeSafe', 1, 0, false],
  191: ['Tcl_MakeTcpClientChannel', 1, -1, true],
  194: ['Tcl_NotifyChannel', 2, -1, false],
  197: ['Tcl_OpenCommandChannel', 4, 0, true],
  199: ['Tcl_OpenTcpClient', 6, 0, true],
  200: ['Tcl_OpenTcpServer', 5, 0, true],
  202: ['Tcl_PrintDouble', 3, 0, false],
  203: ['Tcl_PutEnv', 1, -1, false],
  205: ['Tcl_QueueEvent', 2, -1, false],
  206: ['Tcl_Read', 3, -1, false],
  207: ['Tcl_ReapDetachedProcs', 0, -1, false],
  208: ['Tcl_RecordAndEval', 3, 0, false],
  209: ['Tcl_RecordAndEvalObj', 3, 0, false],
  210: ['Tcl_RegisterChannel', 2, 0, false],
  221: ['Tcl_ServiceAll', 0, -1, false],
  222: ['Tcl_ServiceEvent', 1, -1, false],
  224: ['Tcl_SetChannelBufferSize', 2, -1, false],
  225: ['Tcl_SetChannelOption', 4, 0, false],
  226: ['Tcl_SetCommandInfo', 3, 0, false],
  229: ['Tcl_SetMaxBlockTime', 1, -1, false],
  231: ['Tcl_SetRecursionLimit', 2, 0, false],
  233: ['Tcl_SetServiceMode', 1, -1, false],
  236: ['Tcl_SetStdChannel', 2, -1, false],
  241: ['Tcl_SourceRCFile', 1, 0, false],
  244: ['Tcl_StaticPackage', 4, 0, false],
  248: ['Tcl_TraceVar2', 6, 0, false],
  250: ['Tcl_Ungets', 4, -1, false],
  252: ['Tcl_UnregisterChannel', 2, 0, false],
  254: ['Tcl_UnsetVar2', 4, 0, false],
  256: ['Tcl_UntraceVar2', 6, 0, false],
  259: ['Tcl_UpVar2', 6, 0, false],
  262: ['Tcl_VarTraceInfo2', 6, 0, true],
  263: ['Tcl_Write', 3, -1, false],
  272: ['Tcl_PkgPresentEx', 5, 0, true],
  281: ['Tcl_StackChannel', 5, 0, true],
  282: ['Tcl_UnstackChannel', 2, 0, false],
  283: ['Tcl_GetStackedChannel', 1, -1, true],
  284: ['Tcl_SetMainLoop', 1, -1, false],
  287: ['Tcl_CreateEncoding', 1, -1, true],
  295: ['Tcl_ExternalToUtf', 11, 0, false],
  296: ['Tcl_ExternalToUtfDString', 4, -1, true],
  299: ['Tcl_FreeEncoding', 1, -1, false],
  301: ['Tcl_GetEncoding', 2, 0, true],
  302: ['Tcl_GetEncodingName', 1, -1, true],
  303: ['Tcl_GetEncodingNames', 1, 0, false],
  313: ['Tcl_ReadChars', 4, -1, false],
  316: ['Tcl_SetSystemEncoding', 2, 0, false],
  332: ['Tcl_UtfToExternal', 11, 0, false],
  333: ['Tcl_UtfToExternalDString', 4, -1, true],
  338: ['Tcl_WriteChars', 3, -1, false],
  339: ['Tcl_WriteObj', 2, -1, false],
  341: ['Tcl_GetDefaultEncodingDir', 0, -1, true],
  342: ['Tcl_SetDefaultEncodingDir', 1, -1, false],
  389: ['Tcl_GetChannelNamesEx', 2, 0, false],
  390: ['Tcl_ProcObjCmd', 4, 1, false],
  394: ['Tcl_ReadRaw', 3, -1, false],
  395: ['Tcl_WriteRaw', 3, -1, false],
  396: ['Tcl_GetTopChannel', 1, -1, true],
  397: ['Tcl_ChannelBuffered', 1, -1, false],
  413: ['Tcl_IsChannelShared', 1, -1, false],
  414: ['Tcl_IsChannelRegistered', 2, 0, false],
  415: ['Tcl_CutChannel', 1, -1, false],
  416: ['Tcl_SpliceChannel', 1, -1, false],
  417: ['Tcl_ClearChannelHandlers', 1, -1, false],
  418: ['Tcl_IsChannelExisting', 1, -1, false],
  425: ['Tcl_CommandTraceInfo', 5, 0, true],
  426: ['Tcl_TraceCommand', 5, 0, false],
  427: ['Tcl_UntraceCommand', 5, 0, false],
  436: ['Tcl_ListMathFuncs', 2, 0, true],
  437: ['Tcl_SubstObj', 3, 0, true],
  438: ['Tcl_DetachChannel', 2, 0, false],
  439: ['Tcl_IsStandardChannel', 1, -1, false],
  440: ['Tcl_FSCopyFile', 2, -1, false],
  441: ['Tcl_FSCopyDirectory', 3, -1, false],
  442: ['Tcl_FSCreateDirectory', 1, -1, false],
  443: ['Tcl_FSDeleteFile', 1, -1, false],
  445: ['Tcl_FSMatchInDirectory', 5, 0, false],
  446: ['Tcl_FSLink', 3, -1, true],
  447: ['Tcl_FSRemoveDirectory', 3, -1, false],
  448: ['Tcl_FSRenameFile', 2, -1, false],
  450: ['Tcl_FSUtime', 2, -1, false],
  451: ['Tcl_FSFileAttrsGet', 4, 0, false],
  452: ['Tcl_FSFileAttrsSet', 4, 0, false],
  455: ['Tcl_FSAccess', 2, -1, false],
  456: ['Tcl_FSOpenFileChannel', 4, 0, true],
  457: ['Tcl_FSGetCwd', 1, 0, true],
  458: ['Tcl_FSChdir', 1, -1, false],
  460: ['Tcl_FSJoinPath', 2, -1, true],
  461: ['Tcl_FSSplitPath', 2, -1, true],
  462: ['Tcl_FSEqualPaths', 2, -1, false],
  463: ['Tcl_FSGetNormalizedPath', 2, 0, true],
  464: ['Tcl_FSJoinToPath', 3, -1, true],
  465: ['Tcl_FSGetInternalRep', 2, -1, true],
  466: ['Tcl_FSGetTranslatedPath', 2, 0, true],
  468: ['Tcl_FSNewNativePath', 2, -1, true],
  469: ['Tcl_FSGetNativePath', 1, -1, true],
  470: ['Tcl_FSFileSystemInfo', 1, -1, true],
  471: ['Tcl_FSPathSeparator', 1, -1, true],
  472: ['Tcl_FSListVolumes', 0, -1, true],
  473: ['Tcl_FSRegister', 2, -1, false],
  474: ['Tcl_FSUnregister', 1, -1, false],
  475: ['Tcl_FSData', 1, -1, true],
  477: ['Tcl_FSGetFileSystemForPath', 1, -1, true],
  478: ['Tcl_FSGetPathType', 1, -1, false],
  479: ['Tcl_OutputBuffered', 1, -1, false],
  480: ['Tcl_FSMountsChanged', 1, -1, false],
  483: ['Tcl_CreateObjTrace', 6, 0, true],
  484: ['Tcl_GetCommandInfoFromToken', 2, -1, false],
  485: ['Tcl_SetCommandInfoFromToken', 2, -1, false],
  491: ['Tcl_Seek', 3, -1, false],
  492: ['Tcl_Tell', 1, -1, false],
  505: ['Tcl_RegisterConfig', 4, 0, false],
  506: ['Tcl_CreateNamespace', 4, 0, true],
  507: ['Tcl_DeleteNamespace', 1, -1, false],
  508: ['Tcl_AppendExportList', 3, 0, false],
  509: ['Tcl_Export', 4, 0, false],
  510: ['Tcl_Import', 4, 0, false],
  511: ['Tcl_ForgetImport', 3, 0, false],
  512: ['Tcl_GetCurrentNamespace', 1, 0, true],
  513: ['Tcl_GetGlobalNamespace', 1, 0, true],
  514: ['Tcl_FindNamespace', 4, 0, true],
  515: ['Tcl_FindCommand', 4, 0, true],
  516: ['Tcl_GetCommandFromObj', 2, 0, true],
  517: ['Tcl_GetCommandFullName', 3, 0, false],
  518: ['Tcl_FSEvalFileEx', 3, 0, false],
  520: ['Tcl_LimitAddHandler', 5, 0, false],
  521: ['Tcl_LimitRemoveHandler', 4, 0, false],
  522: ['Tcl_LimitReady', 1, 0, false],
  523: ['Tcl_LimitCheck', 1, 0, false],
  524: ['Tcl_LimitExceeded', 1, 0, false],
  525: ['Tcl_LimitSetCommands', 2, 0, false],
  526: ['Tcl_LimitSetTime', 2, 0, false],
  527: ['Tcl_LimitSetGranularity', 3, 0, false],
  528: ['Tcl_LimitTypeEnabled', 2, 0, false],
  529: ['Tcl_LimitTypeExceeded', 2, 0, false],
  530: ['Tcl_LimitTypeSet', 2, 0, false],
  531: ['Tcl_LimitTypeReset', 2, 0, false],
  532: ['Tcl_LimitGetCommands', 1, 0, false],
  533: ['Tcl_LimitGetTime', 2, 0, false],
  534: ['Tcl_LimitGetGranularity', 2, 0, false],
  538: ['Tcl_SetReturnOptions', 2, 0, false],
  539: ['Tcl_GetReturnOptions', 2, 0, true],
  540: ['Tcl_IsEnsemble', 1, -1, false],
  541: ['Tcl_CreateEnsemble', 4, 0, true],
  542: ['Tcl_FindEnsemble', 3, 0, true],
  543: ['Tcl_SetEnsembleSubcommandList', 3, 0, false],
  544: ['Tcl_SetEnsembleMappingDict', 3, 0, false],
  545: ['Tcl_SetEnsembleUnknownHandler', 3, 0, false],
  546: ['Tcl_SetEnsembleFlags', 3, 0, false],
  547: ['Tcl_GetEnsembleSubcommandList', 3, 0, false],
  548: ['Tcl_GetEnsembleMappingDict', 3, 0, false],
  549: ['Tcl_GetEnsembleUnknownHandler', 3, 0, false],
  550: ['Tcl_GetEnsembleFlags', 3, 0, false],
  551: ['Tcl_GetEnsembleNamespace', 3, 0, false],
  558: ['Tcl_GetBignumFromObj', 3, 0, false],
  560: ['Tcl_TruncateChannel', 2, -1, false],
  562: ['Tcl_SetChannelErrorInterp', 2, 0, false],
  563: ['Tcl_GetChannelErrorInterp', 2, 0, false],
  564: ['Tcl_SetChannelError', 2, -1, false],
  565: ['Tcl_GetChannelError', 2, -1, false],
  566: ['Tcl_InitBignumFromDouble', 3, 0, false],
  567: ['Tcl_GetNamespaceUnknownHandler', 2, 0, true],
  568: ['Tcl_SetNamespaceUnknownHandler', 3, 0, false],
  569: ['Tcl_GetEncodingFromObj', 3, 0, false],
  570: ['Tcl_GetEncodingSearchPath', 0, -1, true],
  571: ['Tcl_SetEncodingSearchPath', 1, -1, false],
  572: ['Tcl_GetEncodingNameFromEnvironment', 1, -1, true],
  573: ['Tcl_PkgRequireProc', 5, 0, false],
  576: ['Tcl_Format', 4, 0, true],
  580: ['Tcl_CancelEval', 4, 0, false],
  581: ['Tcl_Canceled', 2, 0, false],
  582: ['Tcl_CreatePipe', 4, 0, false],
  583: ['Tcl_NRCreateCommand', 6, 0, true],
  602: ['Tcl_SetEnsembleParameterList', 3, 0, false],
  603: ['Tcl_GetEnsembleParameterList', 3, 0, false],
  608: ['Tcl_InterpActive', 1, 0, false],
  609: ['Tcl_BackgroundException', 2, 0, false],
  610: ['Tcl_ZlibDeflate', 5, 0, false],
  611: ['Tcl_ZlibInflate', 5, 0, false],
  612: ['Tcl_ZlibCRC32', 3, -1, false],
  613: ['Tcl_ZlibAdler32', 3, -1, false],
  614: ['Tcl_ZlibStreamInit', 6, 0, false],
  615: ['Tcl_ZlibStreamGetCommandName', 1, -1, true],
  616: ['Tcl_ZlibStreamEof', 1, -1, false],
  617: ['Tcl_ZlibStreamChecksum', 1, -1, false],
  618: ['Tcl_ZlibStreamPut', 3, -1, false],
  619: ['Tcl_ZlibStreamGet', 3, -1, false],
  620: ['Tcl_ZlibStreamClose', 1, -1, false],
  621: ['Tcl_ZlibStreamReset', 1, -1, false],
  624: ['Tcl_CloseEx', 3, 0, false],
  627: ['Tcl_LoadFile', 6, 0, false],
  628: ['Tcl_FindSymbol', 3, 0, true],
  629: ['Tcl_FSUnloadFile', 2, 0, false],
  630: ['Tcl_ZlibStreamSetCompressionDictionary', 2, -1, false],
  1000: ['Tcl_CopyObjectInstance', 4, 0, true],
  1001: ['Tcl_GetClassAsObject', 1, -1, true],
  1002: ['Tcl_GetObjectAsClass', 1, -1, true],
  1003: ['Tcl_GetObjectCommand', 1, -1, true],
  1004: ['Tcl_GetObjectFromObj', 2, 0, true],
  1005: ['Tcl_GetObjectNamespace', 1, -1, true],
  1006: ['Tcl_MethodDeclarerClass', 1, -1, true],
  1007: ['Tcl_MethodDeclarerObject', 1, -1, true],
  1008: ['Tcl_MethodIsPublic', 1, -1, false],
  1010: ['Tcl_MethodName', 1, -1, true],
  1011: ['Tcl_NewInstanceMethod', 6, 0, true],
  1012: ['Tcl_NewMethod', 6, 0, true],
  1023: ['Tcl_ObjectContextInvokeNext', 5, 0, false],
  1026: ['Tcl_ClassSetConstructor', 3, 0, false],
  1027: ['Tcl_ClassSetDestructor', 3, 0, false],
  1028: ['Tcl_GetObjectName', 2, 0, true],
  1029: ['Tcl_MethodIsPrivate', 1, -1, false],
  1030: ['Tcl_GetClassOfObject', 1, -1, true],
  1031: ['Tcl_GetObjectClassName', 2, 0, true],
  2034: ['TclGetIntForIndex', 4, 0, false],
  2041: ['TclGetOriginalCommand', 1, -1, true],
  2046: ['TclInExit', 0, -1, false],
  2096: ['TclRenameCommand', 3, 0, false],
  2128: ['Tcl_PopCallFrame', 1, 0, false],
  2129: ['Tcl_PushCallFrame', 4, 0, false],
  2231: ['TclGetNamespaceFromObj', 3, 0, false],
  3000: ['Bridge_Unimplemented', 1, -1, false],
  3100: ['Bridge_CharIs', 2, -1, false],
  3101: ['Bridge_CharCase', 2, -1, false],
  3102: ['Bridge_BignumToDouble', 1, -1, false],
  3103: ['Bridge_BignumToObj', 1, -1, true],
  3104: ['Bridge_CompileRegexp', 4, 0, false],
  3105: ['Bridge_MatchRegexp', 7, 0, false],
  3106: ['Bridge_CheckExpr', 3, 0, false],
  3108: ['Bridge_ReportStale', 1, -1, false],
  3201: ['Bridge_InterpReleased', 1, 0, false],
  3204: ['Bridge_EvalText', 4, 0, false],
  3205: ['Bridge_EvalObj', 3, 0, false],
  3206: ['Bridge_EvalWords', 4, 0, false],
  3207: ['Bridge_EvalExpr', 2, 0, true],
  3208: ['Bridge_RunCommand', 5, 1, false],
  3213: ['Bridge_EvalScheduled', 5, 0, false],
  3214: ['Bridge_WrongNumArgs', 3, 0, false],
  3219: ['Bridge_GetVar', 4, 0, false],
  3220: ['Bridge_SetVar', 4, 0, false],
  3299: ['Bridge_HasCommand', 2, -1, false],
  3308: ['Bridge_UseMapper', 2, -1, false],
  3309: ['Bridge_NewObjectInstance', 7, 0, true],
  3402: ['Bridge_PosixMessage', 1, -1, true],
  3418: ['Bridge_SeekLayer', 3, -1, false],
  3419: ['Bridge_GetLayerOption', 4, 0, false],
  3420: ['Bridge_SetLayerOption', 4, 0, false],
  3421: ['Bridge_WatchLayer', 2, -1, false],
  3422: ['Bridge_LayerDescriptor', 2, -1, false],
  3423: ['Bridge_SetLayerBlocking', 2, -1, false],
  3424: ['Bridge_AdoptDescriptor', 2, -1, true],
  3502: ['Bridge_PollAsync', 1, -1, false],
  3505: ['Bridge_Exit', 1, -1, false],
  3506: ['Bridge_Sleep', 1, -1, false],
  3601: ['Bridge_Stat', 3, -1, false],
  3700: ['Bridge_Fatal', 1, -1, false],
  4002: ['TclBN_mp_add', 3, -1, false],
  4003: ['TclBN_mp_add_d', 3, -1, false],
  4004: ['TclBN_mp_and', 3, -1, false],
  4008: ['TclBN_mp_cmp', 2, -1, false],
  4009: ['TclBN_mp_cmp_d', 2, -1, false],
  4010: ['TclBN_mp_cmp_mag', 2, -1, false],
  4011: ['TclBN_mp_copy', 2, -1, false],
  4012: ['TclBN_mp_count_bits', 1, -1, false],
  4013: ['TclBN_mp_div', 4, -1, false],
  4014: ['TclBN_mp_div_d', 4, -1, false],
  4015: ['TclBN_mp_div_2', 2, -1, false],
  4016: ['TclBN_mp_div_2d', 4, -1, false],
  4017: ['TclBN_mp_div_3', 3, -1, false],
  4019: ['TclBN_mp_expt_d', 3, -1, false],
  4026: ['TclBN_mp_lshd', 2, -1, false],
  4027: ['TclBN_mp_mod', 3, -1, false],
  4028: ['TclBN_mp_mod_2d', 3, -1, false],
  4029: ['TclBN_mp_mul', 3, -1, false],
  4030: ['TclBN_mp_mul_d', 3, -1, false],
  4031: ['TclBN_mp_mul_2', 2, -1, false],
  4032: ['TclBN_mp_mul_2d', 3, -1, false],
  4033: ['TclBN_mp_neg', 2, -1, false],
  4034: ['TclBN_mp_or', 3, -1, false],
  4035: ['TclBN_mp_radix_size', 3, -1, false],
  4036: ['TclBN_mp_read_radix', 3, -1, false],
  4037: ['TclBN_mp_rshd', 2, -1, false],
  4040: ['TclBN_mp_sqr', 2, -1, false],
  4041: ['TclBN_mp_sqrt', 2, -1, false],
  4042: ['TclBN_mp_sub', 3, -1, false],
  4043: ['TclBN_mp_sub_d', 3, -1, false],
  4048: ['TclBN_mp_xor', 3, -1, false],
  4063: ['TclBN_mp_cnt_lsb', 1, -1, false],
  4067: ['TclBN_mp_expt_d_ex', 4, -1, false],
  4073: ['TclBN_mp_tc_and', 3, -1, false],
  4074: ['TclBN_mp_tc_or', 3, -1, false],
  4075: ['TclBN_mp_tc_xor', 3, -1, false],
  4076: ['TclBN_mp_signed_rsh', 3, -1, false],
  4078: ['TclBN_mp_to_ubin', 4, -1, false],
  4080: ['TclBN_mp_to_radix', 5, -1, false],
};

/** The C functions that TypeScript can call. */
export interface Shim {
  Tcl_Alloc(size: number): Pointer;
  Tcl_Free(ptr: Pointer): void;
  Tcl_Realloc(ptr: Pointer, size: number): Pointer;
  Tcl_DbCkalloc(size: number, file: Pointer, line: number): Pointer;
  Tcl_DbCkfree(ptr: Pointer, file: Pointer, line: number): void;
  Tcl_DbCkrealloc(ptr: Pointer, size: number, file: Pointer, line: number): Pointer;
  Tcl_SetTimer(timePtr: Pointer): void;
  Tcl_Sleep(ms: number): void;
  Tcl_AppendAllObjTypes(interp: Pointer, objPtr: Pointer): number;
  Tcl_AppendToObj(objPtr: Pointer, bytes: Pointer, length: number): void;
  Tcl_ConcatObj(objc: number, objv: Pointer): Pointer;
  Tcl_ConvertToType(interp: Pointer, objPtr: Pointer, typePtr: Pointer): number;
  Tcl_DbDecrRefCount(objPtr: Pointer, file: Pointer, line: number): void;
  Tcl_DbIncrRefCount(objPtr: Pointer, file: Pointer, line: number): void;
  Tcl_DbIsShared(objPtr: Pointer, file: Pointer, line: number): number;
  Tcl_DbNewBooleanObj(intValue: number, file: Pointer, line: number): Pointer;
  Tcl_DbNewByteArrayObj(bytes: Pointer, length: number, file: Pointer, line: number): Pointer;
  Tcl_DbNewListObj(objc: number, objv: Pointer, file: Pointer, line: number): Pointer;
  Tcl_DbNewLongObj(longValue: number, file: Pointer, line: number): Pointer;
  Tcl_DbNewObj(file: Pointer, line: number): Pointer;
  Tcl_DbNewStringObj(bytes: Pointer, length: number, file: Pointer, line: number): Pointer;
  Tcl_DuplicateObj(objPtr: Pointer): Pointer;
  TclFreeObj(objPtr: Pointer): void;
  Tcl_GetBoolean(interp: Pointer, src: Pointer, intPtr: Pointer): number;
  Tcl_GetBooleanFromObj(interp: Pointer, objPtr: Pointer, intPtr: Pointer): number;
  Tcl_GetByteArrayFromObj(objPtr: Pointer, lengthPtr: Pointer): Pointer;
  Tcl_GetDouble(interp: Pointer, src: Pointer, doublePtr: Pointer): number;
  Tcl_GetDoubleFromObj(interp: Pointer, objPtr: Pointer, doublePtr: Pointer): number;
  Tcl_GetIndexFromObj(interp: Pointer, objPtr: Pointer, tablePtr: Pointer, msg: Pointer, flags: number, indexPtr: Pointer): number;
  Tcl_GetInt(interp: Pointer, src: Pointer, intPtr: Pointer): number;
  Tcl_GetIntFromObj(interp: Pointer, objPtr: Pointer, intPtr: Pointer): number;
  Tcl_GetLongFromObj(interp: Pointer, objPtr: Pointer, longPtr: Pointer): number;
  Tcl_GetObjType(typeName: Pointer): Pointer;
  Tcl_GetStringFromObj(objPtr: Pointer, lengthPtr: Pointer): Pointer;
  Tcl_InvalidateStringRep(objPtr: Pointer): void;
  Tcl_ListObjAppendList(interp: Pointer, listPtr: Pointer, elemListPtr: Pointer): number;
  Tcl_ListObjAppendElement(interp: Pointer, listPtr: Pointer, objPtr: Pointer): number;
  Tcl_ListObjGetElements(interp: Pointer, listPtr: Pointer, objcPtr: Pointer, objvPtr: Pointer): number;
  Tcl_ListObjIndex(interp: Pointer, listPtr: Pointer, index: number, objPtrPtr: Pointer): number;
  Tcl_ListObjLength(interp: Pointer, listPtr: Pointer, lengthPtr: Pointer): number;
  Tcl_ListObjReplace(interp: Pointer, listPtr: Pointer, first: number, count: number, objc: number, objv: Pointer): number;
  Tcl_NewBooleanObj(intValue: number): Pointer;
  Tcl_NewByteArrayObj(bytes: Pointer, length: number): Pointer;
  Tcl_NewIntObj(intValue: number): Pointer;
  Tcl_NewListObj(objc: number, objv: Pointer): Pointer;
  Tcl_NewLongObj(longValue: number): Pointer;
  Tcl_NewObj(): Pointer;
  Tcl_NewStringObj(bytes: Pointer, length: number): Pointer;
  Tcl_SetBooleanObj(objPtr: Pointer, intValue: number): void;
  Tcl_SetByteArrayLength(objPtr: Pointer, numBytes: number): Pointer;
  Tcl_SetByteArrayObj(objPtr: Pointer, bytes: Pointer, numBytes: number): void;
  Tcl_SetIntObj(objPtr: Pointer, intValue: number): void;
  Tcl_SetListObj(objPtr: Pointer, objc: number, objv: Pointer): void;
  Tcl_SetLongObj(objPtr: Pointer, longValue: number): void;
  Tcl_SetObjLength(objPtr: Pointer, length: number): void;
  Tcl_SetStringObj(objPtr: Pointer, bytes: Pointer, length: number): void;
  Tcl_AddErrorInfo(interp: Pointer, message: Pointer): void;
  Tcl_AddObjErrorInfo(interp: Pointer, message: Pointer, length: number): void;
  Tcl_AppendElement(interp: Pointer, element: Pointer): void;
  Tcl_AsyncCreate(proc: Pointer, clientData: Pointer): Pointer;
  Tcl_AsyncDelete(async: Pointer): void;
  Tcl_AsyncInvoke(interp: Pointer, code: number): number;
  Tcl_AsyncMark(async: Pointer): void;
  Tcl_AsyncReady(): number;
  Tcl_Backslash(src: Pointer, readPtr: Pointer): number;
  Tcl_CallWhenDeleted(interp: Pointer, proc: Pointer, clientData: Pointer): void;
  Tcl_CommandComplete(cmd: Pointer): number;
  Tcl_Concat(argc: number, argv: Pointer): Pointer;
  Tcl_ConvertElement(src: Pointer, dst: Pointer, flags: number): number;
  Tcl_ConvertCountedElement(src: Pointer, length: number, dst: Pointer, flags: number): number;
  Tcl_CreateExitHandler(proc: Pointer, clientData: Pointer): void;
  Tcl_CreateMathFunc(interp: Pointer, name: Pointer, numArgs: number, argTypes: Pointer, proc: Pointer, clientData: Pointer): void;
  Tcl_DeleteAssocData(interp: Pointer, name: Pointer): void;
  Tcl_DeleteExitHandler(proc: Pointer, clientData: Pointer): void;
  Tcl_DeleteHashEntry(entryPtr: Pointer): void;
  Tcl_DeleteHashTable(tablePtr: Pointer): void;
  Tcl_DontCallWhenDeleted(interp: Pointer, proc: Pointer, clientData: Pointer): void;
  Tcl_DStringAppend(dsPtr: Pointer, bytes: Pointer, length: number): Pointer;
  Tcl_DStringAppendElement(dsPtr: Pointer, element: Pointer): Pointer;
  Tcl_DStringEndSublist(dsPtr: Pointer): void;
  Tcl_DStringFree(dsPtr: Pointer): void;
  Tcl_DStringGetResult(interp: Pointer, dsPtr: Pointer): void;
  Tcl_DStringInit(dsPtr: Pointer): void;
  Tcl_DStringResult(interp: Pointer, dsPtr: Pointer): void;
  Tcl_DStringSetLength(dsPtr: Pointer, length: number): void;
  Tcl_DStringStartSublist(dsPtr: Pointer): void;
  Tcl_ErrnoId(): Pointer;
  Tcl_ErrnoMsg(err: number): Pointer;
  Tcl_Eval(interp: Pointer, script: Pointer): number;
  Tcl_EvalObj(interp: Pointer, objPtr: Pointer): number;
  Tcl_EventuallyFree(clientData: Pointer, freeProc: Pointer): void;
  Tcl_Exit(status: number): void;
  Tcl_ExprBoolean(interp: Pointer, expr: Pointer, ptr: Pointer): number;
  Tcl_ExprBooleanObj(interp: Pointer, objPtr: Pointer, ptr: Pointer): number;
  Tcl_ExprDouble(interp: Pointer, expr: Pointer, ptr: Pointer): number;
  Tcl_ExprDoubleObj(interp: Pointer, objPtr: Pointer, ptr: Pointer): number;
  Tcl_ExprLong(interp: Pointer, expr: Pointer, ptr: Pointer): number;
  Tcl_ExprLongObj(interp: Pointer, objPtr: Pointer, ptr: Pointer): number;
  Tcl_ExprObj(interp: Pointer, objPtr: Pointer, resultPtrPtr: Pointer): number;
  Tcl_ExprString(interp: Pointer, expr: Pointer): number;
  Tcl_FindExecutable(argv0: Pointer): void;
  Tcl_FirstHashEntry(tablePtr: Pointer, searchPtr: Pointer): Pointer;
  Tcl_FreeResult(interp: Pointer): void;
  Tcl_GetAlias(interp: Pointer, childCmd: Pointer, targetInterpPtr: Pointer, targetCmdPtr: Pointer, argcPtr: Pointer, argvPtr: Pointer): number;
  Tcl_GetAssocData(interp: Pointer, name: Pointer, procPtr: Pointer): Pointer;
  Tcl_GetChannelHandle(chan: Pointer, direction: number, handlePtr: Pointer): number;
  Tcl_GetChannelInstanceData(chan: Pointer): Pointer;
  Tcl_GetChannelName(chan: Pointer): Pointer;
  Tcl_GetChannelType(chan: Pointer): Pointer;
  Tcl_GetErrno(): number;
  Tcl_GetObjResult(interp: Pointer): Pointer;
  Tcl_GetOpenFile(interp: Pointer, chanID: Pointer, forWriting: number, checkUsage: number, filePtr: Pointer): number;
  Tcl_GetPathType(path: Pointer): number;
  Tcl_Gets(chan: Pointer, dsPtr: Pointer): number;
  Tcl_GetStringResult(interp: Pointer): Pointer;
  Tcl_GetVar(interp: Pointer, varName: Pointer, flags: number): Pointer;
  Tcl_GetVar2(interp: Pointer, part1: Pointer, part2: Pointer, flags: number): Pointer;
  Tcl_GlobalEval(interp: Pointer, command: Pointer): number;
  Tcl_GlobalEvalObj(interp: Pointer, objPtr: Pointer): number;
  Tcl_InitHashTable(tablePtr: Pointer, keyType: number): void;
  Tcl_JoinPath(argc: number, argv: Pointer, resultPtr: Pointer): Pointer;
  Tcl_LinkVar(interp: Pointer, varName: Pointer, addr: Pointer, type: number): number;
  Tcl_MakeFileChannel(handle: Pointer, mode: number): Pointer;
  Tcl_Merge(argc: number, argv: Pointer): Pointer;
  Tcl_NextHashEntry(searchPtr: Pointer): Pointer;
  Tcl_ObjGetVar2(interp: Pointer, part1Ptr: Pointer, part2Ptr: Pointer, flags: number): Pointer;
  Tcl_ObjSetVar2(interp: Pointer, part1Ptr: Pointer, part2Ptr: Pointer, newValuePtr: Pointer, flags: number): Pointer;
  Tcl_OpenFileChannel(interp: Pointer, fileName: Pointer, modeString: Pointer, permissions: number): Pointer;
  Tcl_Preserve(data: Pointer): void;
  Tcl_PosixError(interp: Pointer): Pointer;
  Tcl_RegisterObjType(typePtr: Pointer): void;
  Tcl_RegExpCompile(interp: Pointer, pattern: Pointer): Pointer;
  Tcl_RegExpExec(interp: Pointer, regexp: Pointer, text: Pointer, start: Pointer): number;
  Tcl_RegExpMatch(interp: Pointer, text: Pointer, pattern: Pointer): number;
  Tcl_RegExpRange(regexp: Pointer, index: number, startPtr: Pointer, endPtr: Pointer): void;
  Tcl_Release(clientData: Pointer): void;
  Tcl_ResetResult(interp: Pointer): void;
  Tcl_ScanElement(src: Pointer, flagPtr: Pointer): number;
  Tcl_ScanCountedElement(src: Pointer, length: number, flagPtr: Pointer): number;
  Tcl_SeekOld(chan: Pointer, offset: number, mode: number): number;
  Tcl_SetAssocData(interp: Pointer, name: Pointer, proc: Pointer, clientData: Pointer): void;
  Tcl_SetErrno(err: number): void;
  Tcl_SetPanicProc(panicProc: Pointer): void;
  Tcl_SetResult(interp: Pointer, result: Pointer, freeProc: Pointer): void;
  Tcl_SetObjErrorCode(interp: Pointer, errorObjPtr: Pointer): void;
  Tcl_SetObjResult(interp: Pointer, resultObjPtr: Pointer): void;
  Tcl_SetVar(interp: Pointer, varName: Pointer, newValue: Pointer, flags: number): Pointer;
  Tcl_SetVar2(interp: Pointer, part1: Pointer, part2: Pointer, newValue: Pointer, flags: number): Pointer;
  Tcl_SignalId(sig: number): Pointer;
  Tcl_SignalMsg(sig: number): Pointer;
  Tcl_SplitList(interp: Pointer, listStr: Pointer, argcPtr: Pointer, argvPtr: Pointer): number;
  Tcl_SplitPath(path: Pointer, argcPtr: Pointer, argvPtr: Pointer): void;
  Tcl_StringMatch(str: Pointer, pattern: Pointer): number;
  Tcl_TellOld(chan: Pointer): number;
  Tcl_TraceVar(interp: Pointer, varName: Pointer, flags: number, proc: Pointer, clientData: Pointer): number;
  Tcl_TranslateFileName(interp: Pointer, name: Pointer, bufferPtr: Pointer): Pointer;
  Tcl_UnlinkVar(interp: Pointer, varName: Pointer): void;
  Tcl_UnsetVar(interp: Pointer, varName: Pointer, flags: number): number;
  Tcl_UntraceVar(interp: Pointer, varName: Pointer, flags: number, proc: Pointer, clientData: Pointer): void;
  Tcl_UpdateLinkedVar(interp: Pointer, varName: Pointer): void;
  Tcl_UpVar(interp: Pointer, frameName: Pointer, varName: Pointer, localName: Pointer, flags: number): number;
  Tcl_VarTraceInfo(interp: Pointer, varName: Pointer, flags: number, procPtr: Pointer, prevClientData: Pointer): Pointer;
  Tcl_WrongNumArgs(interp: Pointer, objc: number, objv: Pointer, message: Pointer): void;
  Tcl_DumpActiveMemory(fileName: Pointer): number;
  Tcl_ValidateAllMemory(file: Pointer, line: number): void;
  Tcl_HashStats(tablePtr: Pointer): Pointer;
  Tcl_ParseVar(interp: Pointer, start: Pointer, termPtr: Pointer): Pointer;
  Tcl_PkgPresent(interp: Pointer, name: Pointer, version: Pointer, exact: number): Pointer;
  Tcl_PkgProvide(interp: Pointer, name: Pointer, version: Pointer): number;
  Tcl_PkgRequire(interp: Pointer, name: Pointer, version: Pointer, exact: number): Pointer;
  Tcl_WaitPid(pid: Pointer, statPtr: Pointer, options: number): Pointer;
  Tcl_GetVersion(major: Pointer, minor: Pointer, patchLevel: Pointer, type: Pointer): void;
  Tcl_InitMemory(interp: Pointer): void;
  Tcl_AppendObjToObj(objPtr: Pointer, appendObjPtr: Pointer): void;
  Tcl_CreateThreadExitHandler(proc: Pointer, clientData: Pointer): void;
  Tcl_DeleteThreadExitHandler(proc: Pointer, clientData: Pointer): void;
  Tcl_DiscardResult(statePtr: Pointer): void;
  Tcl_EvalEx(interp: Pointer, script: Pointer, numBytes: number, flags: number): number;
  Tcl_EvalObjv(interp: Pointer, objc: number, objv: Pointer, flags: number): number;
  Tcl_EvalObjEx(interp: Pointer, objPtr: Pointer, flags: number): number;
  Tcl_ExitThread(status: number): void;
  Tcl_FinalizeThread(): void;
  Tcl_FinalizeNotifier(clientData: Pointer): void;
  Tcl_GetCurrentThread(): Pointer;
  Tcl_GetIndexFromObjStruct(interp: Pointer, objPtr: Pointer, tablePtr: Pointer, offset: number, msg: Pointer, flags: number, indexPtr: Pointer): number;
  Tcl_GetThreadData(keyPtr: Pointer, size: number): Pointer;
  Tcl_GetVar2Ex(interp: Pointer, part1: Pointer, part2: Pointer, flags: number): Pointer;
  Tcl_InitNotifier(): Pointer;
  Tcl_MutexLock(mutexPtr: Pointer): void;
  Tcl_MutexUnlock(mutexPtr: Pointer): void;
  Tcl_ConditionNotify(condPtr: Pointer): void;
  Tcl_ConditionWait(condPtr: Pointer, mutexPtr: Pointer, timePtr: Pointer): void;
  Tcl_NumUtfChars(src: Pointer, length: number): number;
  Tcl_RestoreResult(interp: Pointer, statePtr: Pointer): void;
  Tcl_SaveResult(interp: Pointer, statePtr: Pointer): void;
  Tcl_SetVar2Ex(interp: Pointer, part1: Pointer, part2: Pointer, newValuePtr: Pointer, flags: number): Pointer;
  Tcl_ThreadAlert(threadId: Pointer): void;
  Tcl_ThreadQueueEvent(threadId: Pointer, evPtr: Pointer, position: number): void;
  Tcl_UniCharAtIndex(src: Pointer, index: number): number;
  Tcl_UniCharToLower(ch: number): number;
  Tcl_UniCharToTitle(ch: number): number;
  Tcl_UniCharToUpper(ch: number): number;
  Tcl_UniCharToUtf(ch: number, buf: Pointer): number;
  Tcl_UtfAtIndex(src: Pointer, index: number): Pointer;
  Tcl_UtfCharComplete(src: Pointer, length: number): number;
  Tcl_UtfBackslash(src: Pointer, readPtr: Pointer, dst: Pointer): number;
  Tcl_UtfFindFirst(src: Pointer, ch: number): Pointer;
  Tcl_UtfFindLast(src: Pointer, ch: number): Pointer;
  Tcl_UtfNext(src: Pointer): Pointer;
  Tcl_UtfPrev(src: Pointer, start: Pointer): Pointer;
  Tcl_UtfToLower(src: Pointer): number;
  Tcl_UtfToTitle(src: Pointer): number;
  Tcl_UtfToUniChar(src: Pointer, chPtr: Pointer): number;
  Tcl_UtfToUpper(src: Pointer): number;
  Tcl_GetString(objPtr: Pointer): Pointer;
  Tcl_AlertNotifier(clientData: Pointer): void;
  Tcl_ServiceModeHook(mode: number): void;
  Tcl_UniCharIsAlnum(ch: number): number;
  Tcl_UniCharIsAlpha(ch: number): number;
  Tcl_UniCharIsDigit(ch: number): number;
  Tcl_UniCharIsLower(ch: number): number;
  Tcl_UniCharIsSpace(ch: number): number;
  Tcl_UniCharIsUpper(ch: number): number;
  Tcl_UniCharIsWordChar(ch: number): number;
  Tcl_UniCharLen(uniStr: Pointer): number;
  Tcl_UniCharNcmp(ucs: Pointer, uct: Pointer, numChars: number): number;
  Tcl_UniCharToUtfDString(uniStr: Pointer, uniLength: number, dsPtr: Pointer): Pointer;
  Tcl_UtfToUniCharDString(src: Pointer, length: number, dsPtr: Pointer): Pointer;
  Tcl_GetRegExpFromObj(interp: Pointer, patObj: Pointer, flags: number): Pointer;
  Tcl_EvalTokens(interp: Pointer, tokenPtr: Pointer, count: number): Pointer;
  Tcl_FreeParse(parsePtr: Pointer): void;
  Tcl_LogCommandInfo(interp: Pointer, script: Pointer, command: Pointer, length: number): void;
  Tcl_ParseBraces(interp: Pointer, start: Pointer, numBytes: number, parsePtr: Pointer, append: number, termPtr: Pointer): number;
  Tcl_ParseCommand(interp: Pointer, start: Pointer, numBytes: number, nested: number, parsePtr: Pointer): number;
  Tcl_ParseExpr(interp: Pointer, start: Pointer, numBytes: number, parsePtr: Pointer): number;
  Tcl_ParseQuotedString(interp: Pointer, start: Pointer, numBytes: number, parsePtr: Pointer, append: number, termPtr: Pointer): number;
  Tcl_ParseVarName(interp: Pointer, start: Pointer, numBytes: number, parsePtr: Pointer, append: number): number;
  Tcl_GetCwd(interp: Pointer, cwdPtr: Pointer): Pointer;
  Tcl_Chdir(dirName: Pointer): number;
  Tcl_Access(path: Pointer, mode: number): number;
  Tcl_Stat(path: Pointer, bufPtr: Pointer): number;
  Tcl_UtfNcmp(s1: Pointer, s2: Pointer, n: number): number;
  Tcl_UtfNcasecmp(s1: Pointer, s2: Pointer, n: number): number;
  Tcl_StringCaseMatch(str: Pointer, pattern: Pointer, nocase: number): number;
  Tcl_UniCharIsControl(ch: number): number;
  Tcl_UniCharIsGraph(ch: number): number;
  Tcl_UniCharIsPrint(ch: number): number;
  Tcl_UniCharIsPunct(ch: number): number;
  Tcl_RegExpExecObj(interp: Pointer, regexp: Pointer, textObj: Pointer, offset: number, nmatches: number, flags: number): number;
  Tcl_RegExpGetInfo(regexp: Pointer, infoPtr: Pointer): void;
  Tcl_NewUnicodeObj(unicode: Pointer, numChars: number): Pointer;
  Tcl_SetUnicodeObj(objPtr: Pointer, unicode: Pointer, numChars: number): void;
  Tcl_GetCharLength(objPtr: Pointer): number;
  Tcl_GetUniChar(objPtr: Pointer, index: number): number;
  Tcl_GetUnicode(objPtr: Pointer): Pointer;
  Tcl_GetRange(objPtr: Pointer, first: number, last: number): Pointer;
  Tcl_AppendUnicodeToObj(objPtr: Pointer, unicode: Pointer, length: number): void;
  Tcl_RegExpMatchObj(interp: Pointer, textObj: Pointer, patternObj: Pointer): number;
  Tcl_GetAllocMutex(): Pointer;
  Tcl_GetChannelNames(interp: Pointer): number;
  Tcl_ConditionFinalize(condPtr: Pointer): void;
  Tcl_MutexFinalize(mutex: Pointer): void;
  Tcl_CreateThread(idPtr: Pointer, proc: Pointer, clientData: Pointer, stackSize: number, flags: number): number;
  Tcl_ChannelName(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelVersion(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelBlockModeProc(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelCloseProc(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelClose2Proc(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelInputProc(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelOutputProc(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelSeekProc(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelSetOptionProc(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelGetOptionProc(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelWatchProc(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelGetHandleProc(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelFlushProc(chanTypePtr: Pointer): Pointer;
  Tcl_ChannelHandlerProc(chanTypePtr: Pointer): Pointer;
  Tcl_JoinThread(threadId: Pointer, result: Pointer): number;
  Tcl_UniCharNcasecmp(ucs: Pointer, uct: Pointer, numChars: number): number;
  Tcl_UniCharCaseMatch(uniStr: Pointer, uniPattern: Pointer, nocase: number): number;
  Tcl_FindHashEntry(tablePtr: Pointer, key: Pointer): Pointer;
  Tcl_CreateHashEntry(tablePtr: Pointer, key: Pointer, newPtr: Pointer): Pointer;
  Tcl_InitCustomHashTable(tablePtr: Pointer, keyType: number, typePtr: Pointer): void;
  Tcl_InitObjHashTable(tablePtr: Pointer): void;
  Tcl_AttemptAlloc(size: number): Pointer;
  Tcl_AttemptDbCkalloc(size: number, file: Pointer, line: number): Pointer;
  Tcl_AttemptRealloc(ptr: Pointer, size: number): Pointer;
  Tcl_AttemptDbCkrealloc(ptr: Pointer, size: number, file: Pointer, line: number): Pointer;
  Tcl_AttemptSetObjLength(objPtr: Pointer, length: number): number;
  Tcl_GetChannelThread(channel: Pointer): Pointer;
  Tcl_GetUnicodeFromObj(objPtr: Pointer, lengthPtr: Pointer): Pointer;
  Tcl_GetMathFuncInfo(interp: Pointer, name: Pointer, numArgsPtr: Pointer, argTypesPtr: Pointer, procPtr: Pointer, clientDataPtr: Pointer): number;
  Tcl_FSLoadFile(interp: Pointer, pathPtr: Pointer, sym1: Pointer, sym2: Pointer, proc1Ptr: Pointer, proc2Ptr: Pointer, handlePtr: Pointer, unloadProcPtr: Pointer): number;
  Tcl_FSLstat(pathPtr: Pointer, buf: Pointer): number;
  Tcl_FSFileAttrStrings(pathPtr: Pointer, objPtrRef: Pointer): Pointer;
  Tcl_FSStat(pathPtr: Pointer, buf: Pointer): number;
  Tcl_FSConvertToPathType(interp: Pointer, pathPtr: Pointer): number;
  Tcl_FSEvalFile(interp: Pointer, fileName: Pointer): number;
  Tcl_FSGetTranslatedStringPath(interp: Pointer, pathPtr: Pointer): Pointer;
  Tcl_EvalTokensStandard(interp: Pointer, tokenPtr: Pointer, count: number): number;
  Tcl_GetTime(timeBuf: Pointer): void;
  Tcl_GetWideIntFromObj(interp: Pointer, objPtr: Pointer, widePtr: Pointer): number;
  Tcl_AllocStatBuf(): Pointer;
  Tcl_ChannelWideSeekProc(chanTypePtr: Pointer): Pointer;
  Tcl_DictObjPut(interp: Pointer, dictPtr: Pointer, keyPtr: Pointer, valuePtr: Pointer): number;
  Tcl_DictObjGet(interp: Pointer, dictPtr: Pointer, keyPtr: Pointer, valuePtrPtr: Pointer): number;
  Tcl_DictObjRemove(interp: Pointer, dictPtr: Pointer, keyPtr: Pointer): number;
  Tcl_DictObjSize(interp: Pointer, dictPtr: Pointer, sizePtr: Pointer): number;
  Tcl_DictObjFirst(interp: Pointer, dictPtr: Pointer, searchPtr: Pointer, keyPtrPtr: Pointer, valuePtrPtr: Pointer, donePtr: Pointer): number;
  Tcl_DictObjNext(searchPtr: Pointer, keyPtrPtr: Pointer, valuePtrPtr: Pointer, donePtr: Pointer): void;
  Tcl_DictObjDone(searchPtr: Pointer): void;
  Tcl_DictObjPutKeyList(interp: Pointer, dictPtr: Pointer, keyc: number, keyv: Pointer, valuePtr: Pointer): number;
  Tcl_DictObjRemoveKeyList(interp: Pointer, dictPtr: Pointer, keyc: number, keyv: Pointer): number;
  Tcl_NewDictObj(): Pointer;
  Tcl_DbNewDictObj(file: Pointer, line: number): Pointer;
  Tcl_SetExitProc(proc: Pointer): Pointer;
  Tcl_SaveInterpState(interp: Pointer, status: number): Pointer;
  Tcl_RestoreInterpState(interp: Pointer, state: Pointer): number;
  Tcl_DiscardInterpState(state: Pointer): void;
  Tcl_SetTimeProc(getProc: Pointer, scaleProc: Pointer, clientData: Pointer): void;
  Tcl_QueryTimeProc(getProc: Pointer, scaleProc: Pointer, clientData: Pointer): void;
  Tcl_ChannelThreadActionProc(chanTypePtr: Pointer): Pointer;
  Tcl_NewBignumObj(value: Pointer): Pointer;
  Tcl_DbNewBignumObj(value: Pointer, file: Pointer, line: number): Pointer;
  Tcl_SetBignumObj(obj: Pointer, value: Pointer): void;
  Tcl_TakeBignumFromObj(interp: Pointer, obj: Pointer, value: Pointer): number;
  Tcl_ChannelTruncateProc(chanTypePtr: Pointer): Pointer;
  Tcl_AppendObjToErrorInfo(interp: Pointer, objPtr: Pointer): void;
  Tcl_AppendLimitedToObj(objPtr: Pointer, bytes: Pointer, length: number, limit: number, ellipsis: Pointer): void;
  Tcl_AppendFormatToObj(interp: Pointer, objPtr: Pointer, format: Pointer, objc: number, objv: Pointer): number;
  Tcl_NREvalObj(interp: Pointer, objPtr: Pointer, flags: number): number;
  Tcl_NREvalObjv(interp: Pointer, objc: number, objv: Pointer, flags: number): number;
  Tcl_NRCmdSwap(interp: Pointer, cmd: Pointer, objc: number, objv: Pointer, flags: number): number;
  Tcl_NRAddCallback(interp: Pointer, postProcPtr: Pointer, data0: Pointer, data1: Pointer, data2: Pointer, data3: Pointer): void;
  Tcl_NRCallObjProc(interp: Pointer, objProc: Pointer, clientData: Pointer, objc: number, objv: Pointer): number;
  Tcl_GetFSDeviceFromStat(statPtr: Pointer): number;
  Tcl_GetFSInodeFromStat(statPtr: Pointer): number;
  Tcl_GetModeFromStat(statPtr: Pointer): number;
  Tcl_GetLinkCountFromStat(statPtr: Pointer): number;
  Tcl_GetUserIdFromStat(statPtr: Pointer): number;
  Tcl_GetGroupIdFromStat(statPtr: Pointer): number;
  Tcl_GetDeviceTypeFromStat(statPtr: Pointer): number;
  Tcl_GetBlockSizeFromStat(statPtr: Pointer): number;
  Tcl_ParseArgsObjv(interp: Pointer, argTable: Pointer, objcPtr: Pointer, objv: Pointer, remObjv: Pointer): number;
  Tcl_GetErrorLine(interp: Pointer): number;
  Tcl_SetErrorLine(interp: Pointer, lineNum: number): void;
  Tcl_TransferResult(sourceInterp: Pointer, code: number, targetInterp: Pointer): void;
  Tcl_SetStartupScript(path: Pointer, encoding: Pointer): void;
  Tcl_GetStartupScript(encodingPtr: Pointer): Pointer;
  Tcl_NRExprObj(interp: Pointer, objPtr: Pointer, resultPtr: Pointer): number;
  Tcl_NRSubstObj(interp: Pointer, objPtr: Pointer, flags: number): number;
  Tcl_MethodIsType(method: Pointer, typePtr: Pointer, clientDataPtr: Pointer): number;
  Tcl_NewObjectInstance(interp: Pointer, cls: Pointer, nameStr: Pointer, nsNameStr: Pointer, objc: number, objv: Pointer, skip: number): Pointer;
  Tcl_ObjectDeleted(object: Pointer): number;
  Tcl_ObjectContextIsFiltering(context: Pointer): number;
  Tcl_ObjectContextMethod(context: Pointer): Pointer;
  Tcl_ObjectContextObject(context: Pointer): Pointer;
  Tcl_ObjectContextSkippedArgs(context: Pointer): number;
  Tcl_ClassGetMetadata(clazz: Pointer, typePtr: Pointer): Pointer;
  Tcl_ClassSetMetadata(clazz: Pointer, typePtr: Pointer, metadata: Pointer): void;
  Tcl_ObjectGetMetadata(object: Pointer, typePtr: Pointer): Pointer;
  Tcl_ObjectSetMetadata(object: Pointer, typePtr: Pointer, metadata: Pointer): void;
  Tcl_ObjectGetMethodNameMapper(object: Pointer): Pointer;
  Tcl_ObjectSetMethodNameMapper(object: Pointer, mapMethodNameProc: Pointer): void;
  Bridge_Invoke(): number;
  Bridge_Decode(): Pointer;
  Bridge_SetResult(interp: Pointer): void;
  Bridge_Release(obj: Pointer, count: number): void;
  Bridge_GrowBuffer(size: number): void;
  Bridge_NewInterp(): Pointer;
  Bridge_DictPairs(dict: Pointer): Pointer;
  Bridge_Lend(ticket: number, given: Pointer): Pointer;
  Bridge_ClearLoans(): void;
  Bridge_PostSome(count: number, values: Pointer): number;
  Bridge_StartAudit(): void;
  Bridge_LeakedValues(): Pointer;
  Bridge_PreservedCount(): number;
  Bridge_MathStubs(): Pointer;
  Bridge_AwaitRelease(interp: Pointer): number;
  Bridge_EmptyInterp(interp: Pointer): void;
  Bridge_FreeInterp(interp: Pointer): void;
  Bridge_ObjCommandProc(token: Pointer, interp: Pointer, objc: number, objv: Pointer): number;
  Bridge_StringCommandProc(token: Pointer, interp: Pointer, argc: number, argv: Pointer): number;
  Bridge_CallStringProc(call: Pointer, interp: Pointer, objc: number, objv: Pointer): number;
  Bridge_Resume(interp: Pointer, chain: Pointer, code: number): number;
  Bridge_CallVarTrace(interp: Pointer, proc: Pointer, clientData: Pointer, names: Pointer, flags: number, resultKind: number): Pointer;
  Bridge_CallCommandTrace(interp: Pointer, proc: Pointer, clientData: Pointer, level: number, text: Pointer, token: Pointer, words: Pointer, takesStrings: number): number;
  Bridge_NewNamespace(name: Pointer, fullName: Pointer, parent: Pointer): Pointer;
  Bridge_FreeWith(block: Pointer, release: Pointer): void;
  Bridge_NewOoRecord(): Pointer;
  Bridge_RetireOoRecord(record: Pointer): void;
  Bridge_FreeOoRecord(record: Pointer): void;
  Bridge_NameOoRecord(record: Pointer, name: Pointer): void;
  Bridge_CopyMetadata(interp: Pointer, source: Pointer, target: Pointer): number;
  Bridge_NewMethod(type: Pointer, clientData: Pointer): Pointer;
  Bridge_CloneMethod(interp: Pointer, method: Pointer): number;
  Bridge_MapMethodName(interp: Pointer, object: Pointer, name: Pointer): number;
  Bridge_ErrnoNumber(name: Pointer): number;
  Bridge_ErrnoName(number: number): Pointer;
  Bridge_NewDriverChannel(name: Pointer, type: Pointer, instance: Pointer): Pointer;
  Bridge_NewHostChannel(name: Pointer, typeName: Pointer, canSeek: number): Pointer;
  Bridge_StoreRead(target: Pointer, data: Pointer, append: number): void;
  Bridge_DriverAbilities(type: Pointer): number;
  Bridge_DriverThreadAction(channel: Pointer, action: number): void;
  Bridge_DriverTransfer(channel: Pointer, direction: number, bytes: Pointer, length: number): number;
  Bridge_DriverSeek(channel: Pointer, position: Pointer, origin: number): number;
  Bridge_DriverTruncate(channel: Pointer, length: Pointer): number;
  Bridge_DriverSetBlocking(channel: Pointer, blocking: number): number;
  Bridge_DriverClose(channel: Pointer, interp: Pointer, direction: number): number;
  Bridge_DriverWatch(channel: Pointer, mask: number): void;
  Bridge_DriverFilterEvents(channel: Pointer, mask: number): number;
  Bridge_DriverDescriptor(channel: Pointer, direction: number): number;
  Bridge_DriverGetOption(channel: Pointer, interp: Pointer, name: Pointer): Pointer;
  Bridge_DriverSetOption(channel: Pointer, interp: Pointer, name: Pointer, value: Pointer): number;
  Bridge_OpenInbox(): number;
  Bridge_EmptyInbox(): void;
  Bridge_RunExitHandlers(): void;
  Bridge_RunExitProc(status: number): void;
  Bridge_NativeFilesystem(): Pointer;
  Bridge_CallStat(proc: Pointer, path: Pointer, fields: Pointer): number;
  Bridge_OpenFlags(wanted: number): number;
}

/** By name: the operation number, and whether it returns a pointer. */
export const entryPoints: Readonly<Record<keyof Shim, readonly [number, boolean]>> = {
  Tcl_Alloc: [3, true],
  Tcl_Free: [4, false],
  Tcl_Realloc: [5, true],
  Tcl_DbCkalloc: [6, true],
  Tcl_DbCkfree: [7, false],
  Tcl_DbCkrealloc: [8, true],
  Tcl_SetTimer: [11, false],
  Tcl_Sleep: [12, false],
  Tcl_AppendAllObjTypes: [14, false],
  Tcl_AppendToObj: [16, false],
  Tcl_ConcatObj: [17, true],
  Tcl_ConvertToType: [18, false],
  Tcl_DbDecrRefCount: [19, false],
  Tcl_DbIncrRefCount: [20, false],
  Tcl_DbIsShared: [21, false],
  Tcl_DbNewBooleanObj: [22, true],
  Tcl_DbNewByteArrayObj: [23, true],
  Tcl_DbNewListObj: [25, true],
  Tcl_DbNewLongObj: [26, true],
  Tcl_DbNewObj: [27, true],
  Tcl_DbNewStringObj: [28, true],
  Tcl_DuplicateObj: [29, true],
  TclFreeObj: [30, false],
  Tcl_GetBoolean: [31, false],
  Tcl_GetBooleanFromObj: [32, false],
  Tcl_GetByteArrayFromObj: [33, true],
  Tcl_GetDouble: [34, false],
  Tcl_GetDoubleFromObj: [35, false],
  Tcl_GetIndexFromObj: [36, false],
  Tcl_GetInt: [37, false],
  Tcl_GetIntFromObj: [38, false],
  Tcl_GetLongFromObj: [39, false],
  Tcl_GetObjType: [40, true],
  Tcl_GetStringFromObj: [41, true],
  Tcl_InvalidateStringRep: [42, false],
  Tcl_ListObjAppendList: [43, false],
  Tcl_ListObjAppendElement: [44, false],
  Tcl_ListObjGetElements: [45, false],
  Tcl_ListObjIndex: [46, false],
  Tcl_ListObjLength: [47, false],
  Tcl_ListObjReplace: [48, false],
  Tcl_NewBooleanObj: [49, true],
  Tcl_NewByteArrayObj: [50, true],
  Tcl_NewIntObj: [52, true],
  Tcl_NewListObj: [53, true],
  Tcl_NewLongObj: [54, true],
  Tcl_NewObj: [55, true],
  Tcl_NewStringObj: [56, true],
  Tcl_SetBooleanObj: [57, false],
  Tcl_SetByteArrayLength: [58, true],
  Tcl_SetByteArrayObj: [59, false],
  Tcl_SetIntObj: [61, false],
  Tcl_SetListObj: [62, false],
  Tcl_SetLongObj: [63, false],
  Tcl_SetObjLength: [64, false],
  Tcl_SetStringObj: [65, false],
  Tcl_AddErrorInfo: [66, false],
  Tcl_AddObjErrorInfo: [67, false],
  Tcl_AppendElement: [69, false],
  Tcl_AsyncCreate: [71, true],
  Tcl_AsyncDelete: [72, false],
  Tcl_AsyncInvoke: [73, false],
  Tcl_AsyncMark: [74, false],
  Tcl_AsyncReady: [75, false],
  Tcl_Backslash: [77, false],
  Tcl_CallWhenDeleted: [79, false],
  Tcl_CommandComplete: [82, false],
  Tcl_Concat: [83, true],
  Tcl_ConvertElement: [84, false],
  Tcl_ConvertCountedElement: [85, false],
  Tcl_CreateExitHandler: [93, false],
  Tcl_CreateMathFunc: [95, false],
  Tcl_DeleteAssocData: [100, false],
  Tcl_DeleteExitHandler: [107, false],
  Tcl_DeleteHashEntry: [108, false],
  Tcl_DeleteHashTable: [109, false],
  Tcl_DontCallWhenDeleted: [114, false],
  Tcl_DStringAppend: [117, true],
  Tcl_DStringAppendElement: [118, true],
  Tcl_DStringEndSublist: [119, false],
  Tcl_DStringFree: [120, false],
  Tcl_DStringGetResult: [121, false],
  Tcl_DStringInit: [122, false],
  Tcl_DStringResult: [123, false],
  Tcl_DStringSetLength: [124, false],
  Tcl_DStringStartSublist: [125, false],
  Tcl_ErrnoId: [127, true],
  Tcl_ErrnoMsg: [128, true],
  Tcl_Eval: [129, false],
  Tcl_EvalObj: [131, false],
  Tcl_EventuallyFree: [132, false],
  Tcl_Exit: [133, false],
  Tcl_ExprBoolean: [135, false],
  Tcl_ExprBooleanObj: [136, false],
  Tcl_ExprDouble: [137, false],
  Tcl_ExprDoubleObj: [138, false],
  Tcl_ExprLong: [139, false],
  Tcl_ExprLongObj: [140, false],
  Tcl_ExprObj: [141, false],
  Tcl_ExprString: [142, false],
  Tcl_FindExecutable: [144, false],
  Tcl_FirstHashEntry: [145, true],
  Tcl_FreeResult: [147, false],
  Tcl_GetAlias: [148, false],
  Tcl_GetAssocData: [150, true],
  Tcl_GetChannelHandle: [153, false],
  Tcl_GetChannelInstanceData: [154, true],
  Tcl_GetChannelName: [156, true],
  Tcl_GetChannelType: [158, true],
  Tcl_GetErrno: [161, false],
  Tcl_GetObjResult: [166, true],
  Tcl_GetOpenFile: [167, false],
  Tcl_GetPathType: [168, false],
  Tcl_Gets: [169, false],
  Tcl_GetStringResult: [174, true],
  Tcl_GetVar: [175, true],
  Tcl_GetVar2: [176, true],
  Tcl_GlobalEval: [177, false],
  Tcl_GlobalEvalObj: [178, false],
  Tcl_InitHashTable: [181, false],
  Tcl_JoinPath: [186, true],
  Tcl_LinkVar: [187, false],
  Tcl_MakeFileChannel: [189, true],
  Tcl_Merge: [192, true],
  Tcl_NextHashEntry: [193, true],
  Tcl_ObjGetVar2: [195, true],
  Tcl_ObjSetVar2: [196, true],
  Tcl_OpenFileChannel: [198, true],
  Tcl_Preserve: [201, false],
  Tcl_PosixError: [204, true],
  Tcl_RegisterObjType: [211, false],
  Tcl_RegExpCompile: [212, true],
  Tcl_RegExpExec: [213, false],
  Tcl_RegExpMatch: [214, false],
  Tcl_RegExpRange: [215, false],
  Tcl_Release: [216, false],
  Tcl_ResetResult: [217, false],
  Tcl_ScanElement: [218, false],
  Tcl_ScanCountedElement: [219, false],
  Tcl_SeekOld: [220, false],
  Tcl_SetAssocData: [223, false],
  Tcl_SetErrno: [227, false],
  Tcl_SetPanicProc: [230, false],
  Tcl_SetResult: [232, false],
  Tcl_SetObjErrorCode: [234, false],
  Tcl_SetObjResult: [235, false],
  Tcl_SetVar: [237, true],
  Tcl_SetVar2: [238, true],
  Tcl_SignalId: [239, true],
  Tcl_SignalMsg: [240, true],
  Tcl_SplitList: [242, false],
  Tcl_SplitPath: [243, false],
  Tcl_StringMatch: [245, false],
  Tcl_TellOld: [246, false],
  Tcl_TraceVar: [247, false],
  Tcl_TranslateFileName: [249, true],
  Tcl_UnlinkVar: [251, false],
  Tcl_UnsetVar: [253, false],
  Tcl_UntraceVar: [255, false],
  Tcl_UpdateLinkedVar: [257, false],
  Tcl_UpVar: [258, false],
  Tcl_VarTraceInfo: [261, true],
  Tcl_WrongNumArgs: [264, false],
  Tcl_DumpActiveMemory: [265, false],
  Tcl_ValidateAllMemory: [266, false],
  Tcl_HashStats: [269, true],
  Tcl_ParseVar: [270, true],
  Tcl_PkgPresent: [271, true],
  Tcl_PkgProvide: [273, false],
  Tcl_PkgRequire: [274, true],
  Tcl_WaitPid: [277, true],
  Tcl_GetVersion: [279, false],
  Tcl_InitMemory: [280, false],
  Tcl_AppendObjToObj: [286, false],
  Tcl_CreateThreadExitHandler: [288, false],
  Tcl_DeleteThreadExitHandler: [289, false],
  Tcl_DiscardResult: [290, false],
  Tcl_EvalEx: [291, false],
  Tcl_EvalObjv: [292, false],
  Tcl_EvalObjEx: [293, false],
  Tcl_ExitThread: [294, false],
  Tcl_FinalizeThread: [297, false],
  Tcl_FinalizeNotifier: [298, false],
  Tcl_GetCurrentThread: [300, true],
  Tcl_GetIndexFromObjStruct: [304, false],
  Tcl_GetThreadData: [305, true],
  Tcl_GetVar2Ex: [306, true],
  Tcl_InitNotifier: [307, true],
  Tcl_MutexLock: [308, false],
  Tcl_MutexUnlock: [309, false],
  Tcl_ConditionNotify: [310, false],
  Tcl_ConditionWait: [311, false],
  Tcl_NumUtfChars: [312, false],
  Tcl_RestoreResult: [314, false],
  Tcl_SaveResult: [315, false],
  Tcl_SetVar2Ex: [317, true],
  Tcl_ThreadAlert: [318, false],
  Tcl_ThreadQueueEvent: [319, false],
  Tcl_UniCharAtIndex: [320, false],
  Tcl_UniCharToLower: [321, false],
  Tcl_UniCharToTitle: [322, false],
  Tcl_UniCharToUpper: [323, false],
  Tcl_UniCharToUtf: [324, false],
  Tcl_UtfAtIndex: [325, true],
  Tcl_UtfCharComplete: [326, false],
  Tcl_UtfBackslash: [327, false],
  Tcl_UtfFindFirst: [328, true],
  Tcl_UtfFindLast: [329, true],
  Tcl_UtfNext: [330, true],
  Tcl_UtfPrev: [331, true],
  Tcl_UtfToLower: [334, false],
  Tcl_UtfToTitle: [335, false],
  Tcl_UtfToUniChar: [336, false],
  Tcl_UtfToUpper: [337, false],
  Tcl_GetString: [340, true],
  Tcl_AlertNotifier: [343, false],
  Tcl_ServiceModeHook: [344, false],
  Tcl_UniCharIsAlnum: [345, false],
  Tcl_UniCharIsAlpha: [346, false],
  Tcl_UniCharIsDigit: [347, false],
  Tcl_UniCharIsLower: [348, false],
  Tcl_UniCharIsSpace: [349, false],
  Tcl_UniCharIsUpper: [350, false],
  Tcl_UniCharIsWordChar: [351, false],
  Tcl_UniCharLen: [352, false],
  Tcl_UniCharNcmp: [353, false],
  Tcl_UniCharToUtfDString: [354, true],
  Tcl_UtfToUniCharDString: [355, true],
  Tcl_GetRegExpFromObj: [356, true],
  Tcl_EvalTokens: [357, true],
  Tcl_FreeParse: [358, false],
  Tcl_LogCommandInfo: [359, false],
  Tcl_ParseBraces: [360, false],
  Tcl_ParseCommand: [361, false],
  Tcl_ParseExpr: [362, false],
  Tcl_ParseQuotedString: [363, false],
  Tcl_ParseVarName: [364, false],
  Tcl_GetCwd: [365, true],
  Tcl_Chdir: [366, false],
  Tcl_Access: [367, false],
  Tcl_Stat: [368, false],
  Tcl_UtfNcmp: [369, false],
  Tcl_UtfNcasecmp: [370, false],
  Tcl_StringCaseMatch: [371, false],
  Tcl_UniCharIsControl: [372, false],
  Tcl_UniCharIsGraph: [373, false],
  Tcl_UniCharIsPrint: [374, false],
  Tcl_UniCharIsPunct: [375, false],
  Tcl_RegExpExecObj: [376, false],
  Tcl_RegExpGetInfo: [377, false],
  Tcl_NewUnicodeObj: [378, true],
  Tcl_SetUnicodeObj: [379, false],
  Tcl_GetCharLength: [380, false],
  Tcl_GetUniChar: [381, false],
  Tcl_GetUnicode: [382, true],
  Tcl_GetRange: [383, true],
  Tcl_AppendUnicodeToObj: [384, false],
  Tcl_RegExpMatchObj: [385, false],
  Tcl_GetAllocMutex: [387, true],
  Tcl_GetChannelNames: [388, false],
  Tcl_ConditionFinalize: [391, false],
  Tcl_MutexFinalize: [392, false],
  Tcl_CreateThread: [393, false],
  Tcl_ChannelName: [398, true],
  Tcl_ChannelVersion: [399, true],
  Tcl_ChannelBlockModeProc: [400, true],
  Tcl_ChannelCloseProc: [401, true],
  Tcl_ChannelClose2Proc: [402, true],
  Tcl_ChannelInputProc: [403, true],
  Tcl_ChannelOutputProc: [404, true],
  Tcl_ChannelSeekProc: [405, true],
  Tcl_ChannelSetOptionProc: [406, true],
  Tcl_ChannelGetOptionProc: [407, true],
  Tcl_ChannelWatchProc: [408, true],
  Tcl_ChannelGetHandleProc: [409, true],
  Tcl_ChannelFlushProc: [410, true],
  Tcl_ChannelHandlerProc: [411, true],
  Tcl_JoinThread: [412, false],
  Tcl_UniCharNcasecmp: [419, false],
  Tcl_UniCharCaseMatch: [420, false],
  Tcl_FindHashEntry: [421, true],
  Tcl_CreateHashEntry: [422, true],
  Tcl_InitCustomHashTable: [423, false],
  Tcl_InitObjHashTable: [424, false],
  Tcl_AttemptAlloc: [428, true],
  Tcl_AttemptDbCkalloc: [429, true],
  Tcl_AttemptRealloc: [430, true],
  Tcl_AttemptDbCkrealloc: [431, true],
  Tcl_AttemptSetObjLength: [432, false],
  Tcl_GetChannelThread: [433, true],
  Tcl_GetUnicodeFromObj: [434, true],
  Tcl_GetMathFuncInfo: [435, false],
  Tcl_FSLoadFile: [444, false],
  Tcl_FSLstat: [449, false],
  Tcl_FSFileAttrStrings: [453, true],
  Tcl_FSStat: [454, false],
  Tcl_FSConvertToPathType: [459, false],
  Tcl_FSEvalFile: [467, false],
  Tcl_FSGetTranslatedStringPath: [476, true],
  Tcl_EvalTokensStandard: [481, false],
  Tcl_GetTime: [482, false],
  Tcl_GetWideIntFromObj: [487, false],
  Tcl_AllocStatBuf: [490, true],
  Tcl_ChannelWideSeekProc: [493, true],
  Tcl_DictObjPut: [494, false],
  Tcl_DictObjGet: [495, false],
  Tcl_DictObjRemove: [496, false],
  Tcl_DictObjSize: [497, false],
  Tcl_DictObjFirst: [498, false],
  Tcl_DictObjNext: [499, false],
  Tcl_DictObjDone: [500, false],
  Tcl_DictObjPutKeyList: [501, false],
  Tcl_DictObjRemoveKeyList: [502, false],
  Tcl_NewDictObj: [503, true],
  Tcl_DbNewDictObj: [504, true],
  Tcl_SetExitProc: [519, true],
  Tcl_SaveInterpState: [535, true],
  Tcl_RestoreInterpState: [536, false],
  Tcl_DiscardInterpState: [537, false],
  Tcl_SetTimeProc: [552, false],
  Tcl_QueryTimeProc: [553, false],
  Tcl_ChannelThreadActionProc: [554, true],
  Tcl_NewBignumObj: [555, true],
  Tcl_DbNewBignumObj: [556, true],
  Tcl_SetBignumObj: [557, false],
  Tcl_TakeBignumFromObj: [559, false],
  Tcl_ChannelTruncateProc: [561, true],
  Tcl_AppendObjToErrorInfo: [574, false],
  Tcl_AppendLimitedToObj: [575, false],
  Tcl_AppendFormatToObj: [577, false],
  Tcl_NREvalObj: [584, false],
  Tcl_NREvalObjv: [585, false],
  Tcl_NRCmdSwap: [586, false],
  Tcl_NRAddCallback: [587, false],
  Tcl_NRCallObjProc: [588, false],
  Tcl_GetFSDeviceFromStat: [589, false],
  Tcl_GetFSInodeFromStat: [590, false],
  Tcl_GetModeFromStat: [591, false],
  Tcl_GetLinkCountFromStat: [592, false],
  Tcl_GetUserIdFromStat: [593, false],
  Tcl_GetGroupIdFromStat: [594, false],
  Tcl_GetDeviceTypeFromStat: [595, false],
  Tcl_GetBlockSizeFromStat: [601, false],
  Tcl_ParseArgsObjv: [604, false],
  Tcl_GetErrorLine: [605, false],
  Tcl_SetErrorLine: [606, false],
  Tcl_TransferResult: [607, false],
  Tcl_SetStartupScript: [622, false],
  Tcl_GetStartupScript: [623, true],
  Tcl_NRExprObj: [625, false],
  Tcl_NRSubstObj: [626, false],
  Tcl_MethodIsType: [1009, false],
  Tcl_NewObjectInstance: [1013, true],
  Tcl_ObjectDeleted: [1014, false],
  Tcl_ObjectContextIsFiltering: [1015, false],
  Tcl_ObjectContextMethod: [1016, true],
  Tcl_ObjectContextObject: [1017, true],
  Tcl_ObjectContextSkippedArgs: [1018, false],
  Tcl_ClassGetMetadata: [1019, true],
  Tcl_ClassSetMetadata: [1020, false],
  Tcl_ObjectGetMetadata: [1021, true],
  Tcl_ObjectSetMetadata: [1022, false],
  Tcl_ObjectGetMethodNameMapper: [1024, true],
  Tcl_ObjectSetMethodNameMapper: [1025, false],
  Bridge_Invoke: [3001, false],
  Bridge_Decode: [3002, true],
  Bridge_SetResult: [3003, false],
  Bridge_Release: [3005, false],
  Bridge_GrowBuffer: [3006, false],
  Bridge_NewInterp: [3007, true],
  Bridge_DictPairs: [3008, true],
  Bridge_Lend: [3009, true],
  Bridge_ClearLoans: [3010, false],
  Bridge_PostSome: [3011, false],
  Bridge_StartAudit: [3107, false],
  Bridge_LeakedValues: [3109, true],
  Bridge_PreservedCount: [3110, false],
  Bridge_MathStubs: [3111, true],
  Bridge_AwaitRelease: [3200, false],
  Bridge_EmptyInterp: [3202, false],
  Bridge_FreeInterp: [3203, false],
  Bridge_ObjCommandProc: [3209, false],
  Bridge_StringCommandProc: [3210, false],
  Bridge_CallStringProc: [3211, false],
  Bridge_Resume: [3212, false],
  Bridge_CallVarTrace: [3215, true],
  Bridge_CallCommandTrace: [3216, false],
  Bridge_NewNamespace: [3217, true],
  Bridge_FreeWith: [3218, false],
  Bridge_NewOoRecord: [3300, true],
  Bridge_RetireOoRecord: [3301, false],
  Bridge_FreeOoRecord: [3302, false],
  Bridge_NameOoRecord: [3303, false],
  Bridge_CopyMetadata: [3304, false],
  Bridge_NewMethod: [3305, true],
  Bridge_CloneMethod: [3306, false],
  Bridge_MapMethodName: [3307, false],
  Bridge_ErrnoNumber: [3400, false],
  Bridge_ErrnoName: [3401, true],
  Bridge_NewDriverChannel: [3403, true],
  Bridge_NewHostChannel: [3404, true],
  Bridge_StoreRead: [3405, false],
  Bridge_DriverAbilities: [3406, false],
  Bridge_DriverThreadAction: [3407, false],
  Bridge_DriverTransfer: [3408, false],
  Bridge_DriverSeek: [3409, false],
  Bridge_DriverTruncate: [3410, false],
  Bridge_DriverSetBlocking: [3411, false],
  Bridge_DriverClose: [3412, false],
  Bridge_DriverWatch: [3413, false],
  Bridge_DriverFilterEvents: [3414, false],
  Bridge_DriverDescriptor: [3415, false],
  Bridge_DriverGetOption: [3416, true],
  Bridge_DriverSetOption: [3417, false],
  Bridge_OpenInbox: [3500, false],
  Bridge_EmptyInbox: [3501, false],
  Bridge_RunExitHandlers: [3503, false],
  Bridge_RunExitProc: [3504, false],
  Bridge_NativeFilesystem: [3600, true],
  Bridge_CallStat: [3602, false],
  Bridge_OpenFlags: [3603, false],
};
