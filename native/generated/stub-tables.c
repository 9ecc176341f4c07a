/* Generated from native/api by `npm run generate`. */
#include "../shim/bridge.h"

static void *Internal0(void) { Bridge_Unimplemented("internal function 0"); return NULL; }
static void *Internal1(void) { Bridge_Unimplemented("internal function 1"); return NULL; }
static void *Internal2(void) { Bridge_Unimplemented("internal function 2"); return NULL; }
static void *Internal3(void) { Bridge_Unimplemented("internal function 3"); return NULL; }
static void *Internal4(void) { Bridge_Unimplemented("internal function 4"); return NULL; }
static void *Internal5(void) { Bridge_Unimplemented("internal function 5"); return NULL; }
static void *Internal6(void) { Bridge_Unimplemented("internal function 6"); return NULL; }
static void *Internal7(void) { Bridge_Unimplemented("internal function 7"); return NULL; }
static void *Internal8(void) { Bridge_Unimplemented("internal function 8"); return NULL; }
static void *Internal9(void) { Bridge_Unimplemented("internal function 9"); return NULL; }
static void *Internal10(void) { Bridge_Unimplemented("internal function 10"); return NULL; }
static void *Internal11(void) { Bridge_Unimplemented("internal function 11"); return NULL; }
static void *Internal12(void) { Bridge_Unimplemented("internal function 12"); return NULL; }
static void *Internal13(void) { Bridge_Unimplemented("internal function 13"); return NULL; }
static void *Internal14(void) { Bridge_Unimplemented("internal function 14"); return NULL; }
static void *Internal15(void) { Bridge_Unimplemented("internal function 15"); return NULL; }
static void *Internal16(void) { Bridge_Unimplemented("internal function 16"); return NULL; }
static void *Internal17(void) { Bridge_Unimplemented("internal function 17"); return NULL; }
static void *Internal18(void) { Bridge_Unimplemented("internal function 18"); return NULL; }
static void *Internal19(void) { Bridge_Unimplemented("internal function 19"); return NULL; }
static void *Internal20(void) { Bridge_Unimplemented("internal function 20"); return NULL; }
static void *Internal21(void) { Bridge_Unimplemented("internal function 21"); return NULL; }
static void *Internal22(void) { Bridge_Unimplemented("internal function 22"); return NULL; }
static void *Internal23(void) { Bridge_Unimplemented("internal function 23"); return NULL; }
static void *Internal24(void) { Bridge_Unimplemented("internal function 24"); return NULL; }
static void *Internal25(void) { Bridge_Unimplemented("internal function 25"); return NULL; }
static void *Internal26(void) { Bridge_Unimplemented("internal function 26"); return NULL; }
static void *Internal27(void) { Bridge_Unimplemented("internal function 27"); return NULL; }
static void *Internal28(void) { Bridge_Unimplemented("internal function 28"); return NULL; }
static void *Internal29(void) { Bridge_Unimplemented("internal function 29"); return NULL; }
static void *Internal30(void) { Bridge_Unimplemented("internal function 30"); return NULL; }
static void *Internal31(void) { Bridge_Unimplemented("internal function 31"); return NULL; }
static void *Internal32(void) { Bridge_Unimplemented("internal function 32"); return NULL; }
static void *Internal33(void) { Bridge_Unimplemented("internal function 33"); return NULL; }
static void *Internal35(void) { Bridge_Unimplemented("internal function 35"); return NULL; }
static void *Internal36(void) { Bridge_Unimplemented("internal function 36"); return NULL; }
static void *Internal37(void) { Bridge_Unimplemented("internal function 37"); return NULL; }
static void *Internal38(void) { Bridge_Unimplemented("internal function 38"); return NULL; }
static void *Internal39(void) { Bridge_Unimplemented("internal function 39"); return NULL; }
static void *Internal40(void) { Bridge_Unimplemented("internal function 40"); return NULL; }
static void *Internal42(void) { Bridge_Unimplemented("internal function 42"); return NULL; }
static void *Internal43(void) { Bridge_Unimplemented("internal function 43"); return NULL; }
static void *Internal44(void) { Bridge_Unimplemented("internal function 44"); return NULL; }
static void *Internal45(void) { Bridge_Unimplemented("internal function 45"); return NULL; }
static void *Internal47(void) { Bridge_Unimplemented("internal function 47"); return NULL; }
static void *Internal48(void) { Bridge_Unimplemented("internal function 48"); return NULL; }
static void *Internal49(void) { Bridge_Unimplemented("internal function 49"); return NULL; }
static void *Internal50(void) { Bridge_Unimplemented("internal function 50"); return NULL; }
static void *Internal51(void) { Bridge_Unimplemented("internal function 51"); return NULL; }
static void *Internal52(void) { Bridge_Unimplemented("internal function 52"); return NULL; }
static void *Internal53(void) { Bridge_Unimplemented("internal function 53"); return NULL; }
static void *Internal54(void) { Bridge_Unimplemented("internal function 54"); return NULL; }
static void *Internal55(void) { Bridge_Unimplemented("internal function 55"); return NULL; }
static void *Internal56(void) { Bridge_Unimplemented("internal function 56"); return NULL; }
static void *Internal57(void) { Bridge_Unimplemented("internal function 57"); return NULL; }
static void *Internal58(void) { Bridge_Unimplemented("internal function 58"); return NULL; }
static void *Internal59(void) { Bridge_Unimplemented("internal function 59"); return NULL; }
static void *Internal60(void) { Bridge_Unimplemented("internal function 60"); return NULL; }
static void *Internal61(void) { Bridge_Unimplemented("internal function 61"); return NULL; }
static void *Internal62(void) { Bridge_Unimplemented("internal function 62"); return NULL; }
static void *Internal63(void) { Bridge_Unimplemented("internal function 63"); return NULL; }
static void *Internal64(void) { Bridge_Unimplemented("internal function 64"); return NULL; }
static void *Internal65(void) { Bridge_Unimplemented("internal function 65"); return NULL; }
static void *Internal66(void) { Bridge_Unimplemented("internal function 66"); return NULL; }
static void *Internal67(void) { Bridge_Unimplemented("internal function 67"); return NULL; }
static void *Internal68(void) { Bridge_Unimplemented("internal function 68"); return NULL; }
static void *Internal69(void) { Bridge_Unimplemented("internal function 69"); return NULL; }
static void *Internal70(void) { Bridge_Unimplemented("internal function 70"); return NULL; }
static void *Internal71(void) { Bridge_Unimplemented("internal function 71"); return NULL; }
static void *Internal72(void) { Bridge_Unimplemented("internal function 72"); return NULL; }
static void *Internal73(void) { Bridge_Unimplemented("internal function 73"); return NULL; }
static void *Internal74(void) { Bridge_Unimplemented("internal function 74"); return NULL; }
static void *Internal75(void) { Bridge_Unimplemented("internal function 75"); return NULL; }
static void *Internal76(void) { Bridge_Unimplemented("internal function 76"); return NULL; }
static void *Internal77(void) { Bridge_Unimplemented("internal function 77"); return NULL; }
static void *Internal78(void) { Bridge_Unimplemented("internal function 78"); return NULL; }
static void *Internal79(void) { Bridge_Unimplemented("internal function 79"); return NULL; }
static void *Internal80(void) { Bridge_Unimplemented("internal function 80"); return NULL; }
static void *Internal81(void) { Bridge_Unimplemented("internal function 81"); return NULL; }
static void *Internal82(void) { Bridge_Unimplemented("internal function 82"); return NULL; }
static void *Internal83(void) { Bridge_Unimplemented("internal function 83"); return NULL; }
static void *Internal84(void) { Bridge_Unimplemented("internal function 84"); return NULL; }
static void *Internal85(void) { Bridge_Unimplemented("internal function 85"); return NULL; }
static void *Internal86(void) { Bridge_Unimplemented("internal function 86"); return NULL; }
static void *Internal87(void) { Bridge_Unimplemented("internal function 87"); return NULL; }
static void *Internal88(void) { Bridge_Unimplemented("internal function 88"); return NULL; }
static void *Internal89(void) { Bridge_Unimplemented("internal function 89"); return NULL; }
static void *Internal90(void) { Bridge_Unimplemented("internal function 90"); return NULL; }
static void *Internal91(void) { Bridge_Unimplemented("internal function 91"); return NULL; }
static void *Internal92(void) { Bridge_Unimplemented("internal function 92"); return NULL; }
static void *Internal93(void) { Bridge_Unimplemented("internal function 93"); return NULL; }
static void *Internal94(void) { Bridge_Unimplemented("internal function 94"); return NULL; }
static void *Internal95(void) { Bridge_Unimplemented("internal function 95"); return NULL; }
static void *Internal97(void) { Bridge_Unimplemented("internal function 97"); return NULL; }
static void *Internal98(void) { Bridge_Unimplemented("internal function 98"); return NULL; }
static void *Internal99(void) { Bridge_Unimplemented("internal function 99"); return NULL; }
static void *Internal100(void) { Bridge_Unimplemented("internal function 100"); return NULL; }
static void *Internal101(void) { Bridge_Unimplemented("internal function 101"); return NULL; }
static void *Internal102(void) { Bridge_Unimplemented("internal function 102"); return NULL; }
static void *Internal103(void) { Bridge_Unimplemented("internal function 103"); return NULL; }
static void *Internal104(void) { Bridge_Unimplemented("internal function 104"); return NULL; }
static void *Internal105(void) { Bridge_Unimplemented("internal function 105"); return NULL; }
static void *Internal106(void) { Bridge_Unimplemented("internal function 106"); return NULL; }
static void *Internal107(void) { Bridge_Unimplemented("internal function 107"); return NULL; }
static void *Internal108(void) { Bridge_Unimplemented("internal function 108"); return NULL; }
static void *Internal109(void) { Bridge_Unimplemented("internal function 109"); return NULL; }
static void *Internal110(void) { Bridge_Unimplemented("internal function 110"); return NULL; }
static void *Internal111(void) { Bridge_Unimplemented("internal function 111"); return NULL; }
static void *Internal118(void) { Bridge_Unimplemented("internal function 118"); return NULL; }
static void *Internal119(void) { Bridge_Unimplemented("internal function 119"); return NULL; }
static void *Internal120(void) { Bridge_Unimplemented("internal function 120"); return NULL; }
static void *Internal126(void) { Bridge_Unimplemented("internal function 126"); return NULL; }
static void *Internal130(void) { Bridge_Unimplemented("internal function 130"); return NULL; }
static void *Internal131(void) { Bridge_Unimplemented("internal function 131"); return NULL; }
static void *Internal132(void) { Bridge_Unimplemented("internal function 132"); return NULL; }
static void *Internal133(void) { Bridge_Unimplemented("internal function 133"); return NULL; }
static void *Internal134(void) { Bridge_Unimplemented("internal function 134"); return NULL; }
static void *Internal135(void) { Bridge_Unimplemented("internal function 135"); return NULL; }
static void *Internal136(void) { Bridge_Unimplemented("internal function 136"); return NULL; }
static void *Internal137(void) { Bridge_Unimplemented("internal function 137"); return NULL; }
static void *Internal138(void) { Bridge_Unimplemented("internal function 138"); return NULL; }
static void *Internal139(void) { Bridge_Unimplemented("internal function 139"); return NULL; }
static void *Internal140(void) { Bridge_Unimplemented("internal function 140"); return NULL; }
static void *Internal141(void) { Bridge_Unimplemented("internal function 141"); return NULL; }
static void *Internal142(void) { Bridge_Unimplemented("internal function 142"); return NULL; }
static void *Internal143(void) { Bridge_Unimplemented("internal function 143"); return NULL; }
static void *Internal144(void) { Bridge_Unimplemented("internal function 144"); return NULL; }
static void *Internal145(void) { Bridge_Unimplemented("internal function 145"); return NULL; }
static void *Internal146(void) { Bridge_Unimplemented("internal function 146"); return NULL; }
static void *Internal147(void) { Bridge_Unimplemented("internal function 147"); return NULL; }
static void *Internal148(void) { Bridge_Unimplemented("internal function 148"); return NULL; }
static void *Internal149(void) { Bridge_Unimplemented("internal function 149"); return NULL; }
static void *Internal150(void) { Bridge_Unimplemented("internal function 150"); return NULL; }
static void *Internal151(void) { Bridge_Unimplemented("internal function 151"); return NULL; }
static void *Internal152(void) { Bridge_Unimplemented("internal function 152"); return NULL; }
static void *Internal153(void) { Bridge_Unimplemented("internal function 153"); return NULL; }
static void *Internal154(void) { Bridge_Unimplemented("internal function 154"); return NULL; }
static void *Internal155(void) { Bridge_Unimplemented("internal function 155"); return NULL; }
static void *Internal156(void) { Bridge_Unimplemented("internal function 156"); return NULL; }
static void *Internal157(void) { Bridge_Unimplemented("internal function 157"); return NULL; }
static void *Internal158(void) { Bridge_Unimplemented("internal function 158"); return NULL; }
static void *Internal159(void) { Bridge_Unimplemented("internal function 159"); return NULL; }
static void *Internal160(void) { Bridge_Unimplemented("internal function 160"); return NULL; }
static void *Internal161(void) { Bridge_Unimplemented("internal function 161"); return NULL; }
static void *Internal162(void) { Bridge_Unimplemented("internal function 162"); return NULL; }
static void *Internal163(void) { Bridge_Unimplemented("internal function 163"); return NULL; }
static void *Internal164(void) { Bridge_Unimplemented("internal function 164"); return NULL; }
static void *Internal165(void) { Bridge_Unimplemented("internal function 165"); return NULL; }
static void *Internal166(void) { Bridge_Unimplemented("internal function 166"); return NULL; }
static void *Internal167(void) { Bridge_Unimplemented("internal function 167"); return NULL; }
static void *Internal168(void) { Bridge_Unimplemented("internal function 168"); return NULL; }
static void *Internal169(void) { Bridge_Unimplemented("internal function 169"); return NULL; }
static void *Internal170(void) { Bridge_Unimplemented("internal function 170"); return NULL; }
static void *Internal171(void) { Bridge_Unimplemented("internal function 171"); return NULL; }
static void *Internal172(void) { Bridge_Unimplemented("internal function 172"); return NULL; }
static void *Internal173(void) { Bridge_Unimplemented("internal function 173"); return NULL; }
static void *Internal174(void) { Bridge_Unimplemented("internal function 174"); return NULL; }
static void *Internal175(void) { Bridge_Unimplemented("internal function 175"); return NULL; }
static void *Internal176(void) { Bridge_Unimplemented("internal function 176"); return NULL; }
static void *Internal177(void) { Bridge_Unimplemented("internal function 177"); return NULL; }
static void *Internal180(void) { Bridge_Unimplemented("internal function 180"); return NULL; }
static void *Internal181(void) { Bridge_Unimplemented("internal function 181"); return NULL; }
static void *Internal182(void) { Bridge_Unimplemented("internal function 182"); return NULL; }
static void *Internal183(void) { Bridge_Unimplemented("internal function 183"); return NULL; }
static void *Internal184(void) { Bridge_Unimplemented("internal function 184"); return NULL; }
static void *Internal185(void) { Bridge_Unimplemented("internal function 185"); return NULL; }
static void *Internal186(void) { Bridge_Unimplemented("internal function 186"); return NULL; }
static void *Internal187(void) { Bridge_Unimplemented("internal function 187"); return NULL; }
static void *Internal188(void) { Bridge_Unimplemented("internal function 188"); return NULL; }
static void *Internal189(void) { Bridge_Unimplemented("internal function 189"); return NULL; }
static void *Internal190(void) { Bridge_Unimplemented("internal function 190"); return NULL; }
static void *Internal191(void) { Bridge_Unimplemented("internal function 191"); return NULL; }
static void *Internal192(void) { Bridge_Unimplemented("internal function 192"); return NULL; }
static void *Internal193(void) { Bridge_Unimplemented("internal function 193"); return NULL; }
static void *Internal194(void) { Bridge_Unimplemented("internal function 194"); return NULL; }
static void *Internal195(void) { Bridge_Unimplemented("internal function 195"); return NULL; }
static void *Internal196(void) { Bridge_Unimplemented("internal function 196"); return NULL; }
static void *Internal197(void) { Bridge_Unimplemented("internal function 197"); return NULL; }
static void *Internal198(void) { Bridge_Unimplemented("internal function 198"); return NULL; }
static void *Internal199(void) { Bridge_Unimplemented("internal function 199"); return NULL; }
static void *Internal200(void) { Bridge_Unimplemented("internal function 200"); return NULL; }
static void *Internal201(void) { Bridge_Unimplemented("internal function 201"); return NULL; }
static void *Internal202(void) { Bridge_Unimplemented("internal function 202"); return NULL; }
static void *Internal203(void) { Bridge_Unimplemented("internal function 203"); return NULL; }
static void *Internal204(void) { Bridge_Unimplemented("internal function 204"); return NULL; }
static void *Internal205(void) { Bridge_Unimplemented("internal function 205"); return NULL; }
static void *Internal206(void) { Bridge_Unimplemented("internal function 206"); return NULL; }
static void *Internal207(void) { Bridge_Unimplemented("internal function 207"); return NULL; }
static void *Internal208(void) { Bridge_Unimplemented("internal function 208"); return NULL; }
static void *Internal209(void) { Bridge_Unimplemented("internal function 209"); return NULL; }
static void *Internal210(void) { Bridge_Unimplemented("internal function 210"); return NULL; }
static void *Internal211(void) { Bridge_Unimplemented("internal function 211"); return NULL; }
static void *Internal212(void) { Bridge_Unimplemented("internal function 212"); return NULL; }
static void *Internal213(void) { Bridge_Unimplemented("internal function 213"); return NULL; }
static void *Internal214(void) { Bridge_Unimplemented("internal function 214"); return NULL; }
static void *Internal215(void) { Bridge_Unimplemented("internal function 215"); return NULL; }
static void *Internal216(void) { Bridge_Unimplemented("internal function 216"); return NULL; }
static void *Internal217(void) { Bridge_Unimplemented("internal function 217"); return NULL; }
static void *Internal218(void) { Bridge_Unimplemented("internal function 218"); return NULL; }
static void *Internal219(void) { Bridge_Unimplemented("internal function 219"); return NULL; }
static void *Internal220(void) { Bridge_Unimplemented("internal function 220"); return NULL; }
static void *Internal221(void) { Bridge_Unimplemented("internal function 221"); return NULL; }
static void *Internal222(void) { Bridge_Unimplemented("internal function 222"); return NULL; }
static void *Internal223(void) { Bridge_Unimplemented("internal function 223"); return NULL; }
static void *Internal224(void) { Bridge_Unimplemented("internal function 224"); return NULL; }
static void *Internal225(void) { Bridge_Unimplemented("internal function 225"); return NULL; }
static void *Internal226(void) { Bridge_Unimplemented("internal function 226"); return NULL; }
static void *Internal227(void) { Bridge_Unimplemented("internal function 227"); return NULL; }
static void *Internal228(void) { Bridge_Unimplemented("internal function 228"); return NULL; }
static void *Internal229(void) { Bridge_Unimplemented("internal function 229"); return NULL; }
static void *Internal230(void) { Bridge_Unimplemented("internal function 230"); return NULL; }
static void *Internal232(void) { Bridge_Unimplemented("internal function 232"); return NULL; }
static void *Internal233(void) { Bridge_Unimplemented("internal function 233"); return NULL; }
static void *Internal234(void) { Bridge_Unimplemented("internal function 234"); return NULL; }
static void *Internal235(void) { Bridge_Unimplemented("internal function 235"); return NULL; }
static void *Internal236(void) { Bridge_Unimplemented("internal function 236"); return NULL; }
static void *Internal237(void) { Bridge_Unimplemented("internal function 237"); return NULL; }
static void *Internal238(void) { Bridge_Unimplemented("internal function 238"); return NULL; }
static void *Internal239(void) { Bridge_Unimplemented("internal function 239"); return NULL; }
static void *Internal240(void) { Bridge_Unimplemented("internal function 240"); return NULL; }
static void *Internal241(void) { Bridge_Unimplemented("internal function 241"); return NULL; }
static void *Internal242(void) { Bridge_Unimplemented("internal function 242"); return NULL; }
static void *Internal243(void) { Bridge_Unimplemented("internal function 243"); return NULL; }
static void *Internal244(void) { Bridge_Unimplemented("internal function 244"); return NULL; }
static void *Internal245(void) { Bridge_Unimplemented("internal function 245"); return NULL; }
static void *Internal246(void) { Bridge_Unimplemented("internal function 246"); return NULL; }
static void *Internal247(void) { Bridge_Unimplemented("internal function 247"); return NULL; }
static void *Internal248(void) { Bridge_Unimplemented("internal function 248"); return NULL; }
static void *Internal249(void) { Bridge_Unimplemented("internal function 249"); return NULL; }
static void *Internal250(void) { Bridge_Unimplemented("internal function 250"); return NULL; }
static void *Internal251(void) { Bridge_Unimplemented("internal function 251"); return NULL; }
static void *Internal252(void) { Bridge_Unimplemented("internal function 252"); return NULL; }
static void *Internal253(void) { Bridge_Unimplemented("internal function 253"); return NULL; }
static void *Internal254(void) { Bridge_Unimplemented("internal function 254"); return NULL; }
static void *Internal255(void) { Bridge_Unimplemented("internal function 255"); return NULL; }
static void *Internal256(void) { Bridge_Unimplemented("internal function 256"); return NULL; }
static void *Internal257(void) { Bridge_Unimplemented("internal function 257"); return NULL; }
static void *Internal258(void) { Bridge_Unimplemented("internal function 258"); return NULL; }
static void *Internal259(void) { Bridge_Unimplemented("internal function 259"); return NULL; }
static void *Internal260(void) { Bridge_Unimplemented("internal function 260"); return NULL; }
static void *Internal261(void) { Bridge_Unimplemented("internal function 261"); return NULL; }

static const struct {
    int magic;
    const void *hooks;
    BridgeEntry entries[262];
} tclIntStubs = {TCL_STUB_MAGIC, NULL, {
    (BridgeEntry) Internal0,
    (BridgeEntry) Internal1,
    (BridgeEntry) Internal2,
    (BridgeEntry) Internal3,
    (BridgeEntry) Internal4,
    (BridgeEntry) Internal5,
    (BridgeEntry) Internal6,
    (BridgeEntry) Internal7,
    (BridgeEntry) Internal8,
    (BridgeEntry) Internal9,
    (BridgeEntry) Internal10,
    (BridgeEntry) Internal11,
    (BridgeEntry) Internal12,
    (BridgeEntry) Internal13,
    (BridgeEntry) Internal14,
    (BridgeEntry) Internal15,
    (BridgeEntry) Internal16,
    (BridgeEntry) Internal17,
    (BridgeEntry) Internal18,
    (BridgeEntry) Internal19,
    (BridgeEntry) Internal20,
    (BridgeEntry) Internal21,
    (BridgeEntry) Internal22,
    (BridgeEntry) Internal23,
    (BridgeEntry) Internal24,
    (BridgeEntry) Internal25,
    (BridgeEntry) Internal26,
    (BridgeEntry) Internal27,
    (BridgeEntry) Internal28,
    (BridgeEntry) Internal29,
    (BridgeEntry) Internal30,
    (BridgeEntry) Internal31,
    (BridgeEntry) Internal32,
    (BridgeEntry) Internal33,
    (BridgeEntry) TclGetIntForIndex,
    (BridgeEntry) Internal35,
    (BridgeEntry) Internal36,
    (BridgeEntry) Internal37,
    (BridgeEntry) Internal38,
    (BridgeEntry) Internal39,
    (BridgeEntry) Internal40,
    (BridgeEntry) TclGetOriginalCommand,
    (BridgeEntry) Internal42,
    (BridgeEntry) Internal43,
    (BridgeEntry) Internal44,
    (BridgeEntry) Internal45,
    (BridgeEntry) TclInExit,
    (BridgeEntry) Internal47,
    (BridgeEntry) Internal48,
    (BridgeEntry) Internal49,
    (BridgeEntry) Internal50,
    (BridgeEntry) Internal51,
    (BridgeEntry) Internal52,
    (BridgeEntry) Internal53,
    (BridgeEntry) Internal54,
    (BridgeEntry) Internal55,
    (BridgeEntry) Internal56,
    (BridgeEntry) Internal57,
    (BridgeEntry) Internal58,
    (BridgeEntry) Internal59,
    (BridgeEntry) Internal60,
    (BridgeEntry) Internal61,
    (BridgeEntry) Internal62,
    (BridgeEntry) Internal63,
    (BridgeEntry) Internal64,
    (BridgeEntry) Internal65,
    (BridgeEntry) Internal66,
    (BridgeEntry) Internal67,
    (BridgeEntry) Internal68,
    (BridgeEntry) Internal69,
    (BridgeEntry) Internal70,
    (BridgeEntry) Internal71,
    (BridgeEntry) Internal72,
    (BridgeEntry) Internal73,
    (BridgeEntry) Internal74,
    (BridgeEntry) Internal75,
    (BridgeEntry) Internal76,
    (BridgeEntry) Internal77,
    (BridgeEntry) Internal78,
    (BridgeEntry) Internal79,
    (BridgeEntry) Internal80,
    (BridgeEntry) Internal81,
    (BridgeEntry) Internal82,
    (BridgeEntry) Internal83,
    (BridgeEntry) Internal84,
    (BridgeEntry) Internal85,
    (BridgeEntry) Internal86,
    (BridgeEntry) Internal87,
    (BridgeEntry) Internal88,
    (BridgeEntry) Internal89,
    (BridgeEntry) Internal90,
    (BridgeEntry) Internal91,
    (BridgeEntry) Internal92,
    (BridgeEntry) Internal93,
    (BridgeEntry) Internal94,
    (BridgeEntry) Internal95,
    (BridgeEntry) TclRenameCommand,
    (BridgeEntry) Internal97,
    (BridgeEntry) Internal98,
    (BridgeEntry) Internal99,
    (BridgeEntry) Internal100,
    (BridgeEntry) Internal101,
    (BridgeEntry) Internal102,
    (BridgeEntry) Internal103,
    (BridgeEntry) Internal104,
    (BridgeEntry) Internal105,
    (BridgeEntry) Internal106,
    (BridgeEntry) Internal107,
    (BridgeEntry) Internal108,
    (BridgeEntry) Internal109,
    (BridgeEntry) Internal110,
    (BridgeEntry) Internal111,
    (BridgeEntry) Tcl_AppendExportList,
    (BridgeEntry) Tcl_CreateNamespace,
    (BridgeEntry) Tcl_DeleteNamespace,
    (BridgeEntry) Tcl_Export,
    (BridgeEntry) Tcl_FindCommand,
    (BridgeEntry) Tcl_FindNamespace,
    (BridgeEntry) Internal118,
    (BridgeEntry) Internal119,
    (BridgeEntry) Internal120,
    (BridgeEntry) Tcl_ForgetImport,
    (BridgeEntry) Tcl_GetCommandFromObj,
    (BridgeEntry) Tcl_GetCommandFullName,
    (BridgeEntry) Tcl_GetCurrentNamespace,
    (BridgeEntry) Tcl_GetGlobalNamespace,
    (BridgeEntry) Internal126,
    (BridgeEntry) Tcl_Import,
    (BridgeEntry) Tcl_PopCallFrame,
    (BridgeEntry) Tcl_PushCallFrame,
    (BridgeEntry) Internal130,
    (BridgeEntry) Internal131,
    (BridgeEntry) Internal132,
    (BridgeEntry) Internal133,
    (BridgeEntry) Internal134,
    (BridgeEntry) Internal135,
    (BridgeEntry) Internal136,
    (BridgeEntry) Internal137,
    (BridgeEntry) Internal138,
    (BridgeEntry) Internal139,
    (BridgeEntry) Internal140,
    (BridgeEntry) Internal141,
    (BridgeEntry) Internal142,
    (BridgeEntry) Internal143,
    (BridgeEntry) Internal144,
    (BridgeEntry) Internal145,
    (BridgeEntry) Internal146,
    (BridgeEntry) Internal147,
    (BridgeEntry) Internal148,
    (BridgeEntry) Internal149,
    (BridgeEntry) Internal150,
    (BridgeEntry) Internal151,
    (BridgeEntry) Internal152,
    (BridgeEntry) Internal153,
    (BridgeEntry) Internal154,
    (BridgeEntry) Internal155,
    (BridgeEntry) Internal156,
    (BridgeEntry) Internal157,
    (BridgeEntry) Internal158,
    (BridgeEntry) Internal159,
    (BridgeEntry) Internal160,
    (BridgeEntry) Internal161,
    (BridgeEntry) Internal162,
    (BridgeEntry) Internal163,
    (BridgeEntry) Internal164,
    (BridgeEntry) Internal165,
    (BridgeEntry) Internal166,
    (BridgeEntry) Internal167,
    (BridgeEntry) Internal168,
    (BridgeEntry) Internal169,
    (BridgeEntry) Internal170,
    (BridgeEntry) Internal171,
    (BridgeEntry) Internal172,
    (BridgeEntry) Internal173,
    (BridgeEntry) Internal174,
    (BridgeEntry) Internal175,
    (BridgeEntry) Internal176,
    (BridgeEntry) Internal177,
    (BridgeEntry) Tcl_SetStartupScript,
    (BridgeEntry) Tcl_GetStartupScript,
    (BridgeEntry) Internal180,
    (BridgeEntry) Internal181,
    (BridgeEntry) Internal182,
    (BridgeEntry) Internal183,
    (BridgeEntry) Internal184,
    (BridgeEntry) Internal185,
    (BridgeEntry) Internal186,
    (BridgeEntry) Internal187,
    (BridgeEntry) Internal188,
    (BridgeEntry) Internal189,
    (BridgeEntry) Internal190,
    (BridgeEntry) Internal191,
    (BridgeEntry) Internal192,
    (BridgeEntry) Internal193,
    (BridgeEntry) Internal194,
    (BridgeEntry) Internal195,
    (BridgeEntry) Internal196,
    (BridgeEntry) Internal197,
    (BridgeEntry) Internal198,
    (BridgeEntry) Internal199,
    (BridgeEntry) Internal200,
    (BridgeEntry) Internal201,
    (BridgeEntry) Internal202,
    (BridgeEntry) Internal203,
    (BridgeEntry) Internal204,
    (BridgeEntry) Internal205,
    (BridgeEntry) Internal206,
    (BridgeEntry) Internal207,
    (BridgeEntry) Internal208,
    (BridgeEntry) Internal209,
    (BridgeEntry) Internal210,
    (BridgeEntry) Internal211,
    (BridgeEntry) Internal212,
    (BridgeEntry) Internal213,
    (BridgeEntry) Internal214,
    (BridgeEntry) Internal215,
    (BridgeEntry) Internal216,
    (BridgeEntry) Internal217,
    (BridgeEntry) Internal218,
    (BridgeEntry) Internal219,
    (BridgeEntry) Internal220,
    (BridgeEntry) Internal221,
    (BridgeEntry) Internal222,
    (BridgeEntry) Internal223,
    (BridgeEntry) Internal224,
    (BridgeEntry) Internal225,
    (BridgeEntry) Internal226,
    (BridgeEntry) Internal227,
    (BridgeEntry) Internal228,
    (BridgeEntry) Internal229,
    (BridgeEntry) Internal230,
    (BridgeEntry) TclGetNamespaceFromObj,
    (BridgeEntry) Internal232,
    (BridgeEntry) Internal233,
    (BridgeEntry) Internal234,
    (BridgeEntry) Internal235,
    (BridgeEntry) Internal236,
    (BridgeEntry) Internal237,
    (BridgeEntry) Internal238,
    (BridgeEntry) Internal239,
    (BridgeEntry) Internal240,
    (BridgeEntry) Internal241,
    (BridgeEntry) Internal242,
    (BridgeEntry) Internal243,
    (BridgeEntry) Internal244,
    (BridgeEntry) Internal245,
    (BridgeEntry) Internal246,
    (BridgeEntry) Internal247,
    (BridgeEntry) Internal248,
    (BridgeEntry) Internal249,
    (BridgeEntry) Internal250,
    (BridgeEntry) Internal251,
    (BridgeEntry) Internal252,
    (BridgeEntry) Internal253,
    (BridgeEntry) Internal254,
    (BridgeEntry) Internal255,
    (BridgeEntry) Internal256,
    (BridgeEntry) Internal257,
    (BridgeEntry) Internal258,
    (BridgeEntry) Internal259,
    (BridgeEntry) Internal260,
    (BridgeEntry) Internal261,
}};

/* The platform tables have no functions on Unix that an extension could use. */
static const struct { int magic; const void *hooks; } emptyStubs = {TCL_STUB_MAGIC, NULL};
static const void *const tclHooks[] = {&emptyStubs, &tclIntStubs, &emptyStubs};
static const void *const ooHooks[] = {&emptyStubs};

const TclStubs tclStubs = {
    .magic = TCL_STUB_MAGIC,
    .hooks = tclHooks,
    .tcl_PkgProvideEx = Tcl_PkgProvideEx,
    .tcl_PkgRequireEx = Tcl_PkgRequireEx,
    .tcl_Panic = Tcl_Panic,
    .tcl_Alloc = Tcl_Alloc,
    .tcl_Free = Tcl_Free,
    .tcl_Realloc = Tcl_Realloc,
    .tcl_DbCkalloc = Tcl_DbCkalloc,
    .tcl_DbCkfree = Tcl_DbCkfree,
    .tcl_DbCkrealloc = Tcl_DbCkrealloc,
    .tcl_CreateFileHandler = Tcl_CreateFileHandler,
    .tcl_DeleteFileHandler = Tcl_DeleteFileHandler,
    .tcl_SetTimer = Tcl_SetTimer,
    .tcl_Sleep = Tcl_Sleep,
    .tcl_WaitForEvent = Tcl_WaitForEvent,
    .tcl_AppendAllObjTypes = Tcl_AppendAllObjTypes,
    .tcl_AppendStringsToObj = Tcl_AppendStringsToObj,
    .tcl_AppendToObj = Tcl_AppendToObj,
    .tcl_ConcatObj = Tcl_ConcatObj,
    .tcl_ConvertToType = Tcl_ConvertToType,
    .tcl_DbDecrRefCount = Tcl_DbDecrRefCount,
    .tcl_DbIncrRefCount = Tcl_DbIncrRefCount,
    .tcl_DbIsShared = Tcl_DbIsShared,
    .tcl_DbNewBooleanObj = Tcl_DbNewBooleanObj,
    .tcl_DbNewByteArrayObj = Tcl_DbNewByteArrayObj,
    .tcl_DbNewDoubleObj = Tcl_DbNewDoubleObj,
    .tcl_DbNewListObj = Tcl_DbNewListObj,
    .tcl_DbNewLongObj = Tcl_DbNewLongObj,
    .tcl_DbNewObj = Tcl_DbNewObj,
    .tcl_DbNewStringObj = Tcl_DbNewStringObj,
    .tcl_DuplicateObj = Tcl_DuplicateObj,
    .tclFreeObj = TclFreeObj,
    .tcl_GetBoolean = Tcl_GetBoolean,
    .tcl_GetBooleanFromObj = Tcl_GetBooleanFromObj,
    .tcl_GetByteArrayFromObj = Tcl_GetByteArrayFromObj,
    .tcl_GetDouble = Tcl_GetDouble,
    .tcl_GetDoubleFromObj = Tcl_GetDoubleFromObj,
    .tcl_GetIndexFromObj = Tcl_GetIndexFromObj,
    .tcl_GetInt = Tcl_GetInt,
    .tcl_GetIntFromObj = Tcl_GetIntFromObj,
    .tcl_GetLongFromObj = Tcl_GetLongFromObj,
    .tcl_GetObjType = Tcl_GetObjType,
    .tcl_GetStringFromObj = Tcl_GetStringFromObj,
    .tcl_InvalidateStringRep = Tcl_InvalidateStringRep,
    .tcl_ListObjAppendList = Tcl_ListObjAppendList,
    .tcl_ListObjAppendElement = Tcl_ListObjAppendElement,
    .tcl_ListObjGetElements = Tcl_ListObjGetElements,
    .tcl_ListObjIndex = Tcl_ListObjIndex,
    .tcl_ListObjLength = Tcl_ListObjLength,
    .tcl_ListObjReplace = Tcl_ListObjReplace,
    .tcl_NewBooleanObj = Tcl_NewBooleanObj,
    .tcl_NewByteArrayObj = Tcl_NewByteArrayObj,
    .tcl_NewDoubleObj = Tcl_NewDoubleObj,
    .tcl_NewIntObj = Tcl_NewIntObj,
    .tcl_NewListObj = Tcl_NewListObj,
    .tcl_NewLongObj = Tcl_NewLongObj,
    .tcl_NewObj = Tcl_NewObj,
    .tcl_NewStringObj = Tcl_NewStringObj,
    .tcl_SetBooleanObj = Tcl_SetBooleanObj,
    .tcl_SetByteArrayLength = Tcl_SetByteArrayLength,
    .tcl_SetByteArrayObj = Tcl_SetByteArrayObj,
    .tcl_SetDoubleObj = Tcl_SetDoubleObj,
    .tcl_SetIntObj = Tcl_SetIntObj,
    .tcl_SetListObj = Tcl_SetListObj,
    .tcl_SetLongObj = Tcl_SetLongObj,
    .tcl_SetObjLength = Tcl_SetObjLength,
    .tcl_SetStringObj = Tcl_SetStringObj,
    .tcl_AddErrorInfo = Tcl_AddErrorInfo,
    .tcl_AddObjErrorInfo = Tcl_AddObjErrorInfo,
    .tcl_AllowExceptions = Tcl_AllowExceptions,
    .tcl_AppendElement = Tcl_AppendElement,
    .tcl_AppendResult = Tcl_AppendResult,
    .tcl_AsyncCreate = Tcl_AsyncCreate,
    .tcl_AsyncDelete = Tcl_AsyncDelete,
    .tcl_AsyncInvoke = Tcl_AsyncInvoke,
    .tcl_AsyncMark = Tcl_AsyncMark,
    .tcl_AsyncReady = Tcl_AsyncReady,
    .tcl_BackgroundError = Tcl_BackgroundError,
    .tcl_Backslash = Tcl_Backslash,
    .tcl_BadChannelOption = Tcl_BadChannelOption,
    .tcl_CallWhenDeleted = Tcl_CallWhenDeleted,
    .tcl_CancelIdleCall = Tcl_CancelIdleCall,
    .tcl_Close = Tcl_Close,
    .tcl_CommandComplete = Tcl_CommandComplete,
    .tcl_Concat = Tcl_Concat,
    .tcl_ConvertElement = Tcl_ConvertElement,
    .tcl_ConvertCountedElement = Tcl_ConvertCountedElement,
    .tcl_CreateAlias = Tcl_CreateAlias,
    .tcl_CreateAliasObj = Tcl_CreateAliasObj,
    .tcl_CreateChannel = Tcl_CreateChannel,
    .tcl_CreateChannelHandler = Tcl_CreateChannelHandler,
    .tcl_CreateCloseHandler = Tcl_CreateCloseHandler,
    .tcl_CreateCommand = Tcl_CreateCommand,
    .tcl_CreateEventSource = Tcl_CreateEventSource,
    .tcl_CreateExitHandler = Tcl_CreateExitHandler,
    .tcl_CreateInterp = Tcl_CreateInterp,
    .tcl_CreateMathFunc = Tcl_CreateMathFunc,
    .tcl_CreateObjCommand = Tcl_CreateObjCommand,
    .tcl_CreateSlave = Tcl_CreateSlave,
    .tcl_CreateTimerHandler = Tcl_CreateTimerHandler,
    .tcl_CreateTrace = Tcl_CreateTrace,
    .tcl_DeleteAssocData = Tcl_DeleteAssocData,
    .tcl_DeleteChannelHandler = Tcl_DeleteChannelHandler,
    .tcl_DeleteCloseHandler = Tcl_DeleteCloseHandler,
    .tcl_DeleteCommand = Tcl_DeleteCommand,
    .tcl_DeleteCommandFromToken = Tcl_DeleteCommandFromToken,
    .tcl_DeleteEvents = Tcl_DeleteEvents,
    .tcl_DeleteEventSource = Tcl_DeleteEventSource,
    .tcl_DeleteExitHandler = Tcl_DeleteExitHandler,
    .tcl_DeleteHashEntry = Tcl_DeleteHashEntry,
    .tcl_DeleteHashTable = Tcl_DeleteHashTable,
    .tcl_DeleteInterp = Tcl_DeleteInterp,
    .tcl_DetachPids = Tcl_DetachPids,
    .tcl_DeleteTimerHandler = Tcl_DeleteTimerHandler,
    .tcl_DeleteTrace = Tcl_DeleteTrace,
    .tcl_DontCallWhenDeleted = Tcl_DontCallWhenDeleted,
    .tcl_DoOneEvent = Tcl_DoOneEvent,
    .tcl_DoWhenIdle = Tcl_DoWhenIdle,
    .tcl_DStringAppend = Tcl_DStringAppend,
    .tcl_DStringAppendElement = Tcl_DStringAppendElement,
    .tcl_DStringEndSublist = Tcl_DStringEndSublist,
    .tcl_DStringFree = Tcl_DStringFree,
    .tcl_DStringGetResult = Tcl_DStringGetResult,
    .tcl_DStringInit = Tcl_DStringInit,
    .tcl_DStringResult = Tcl_DStringResult,
    .tcl_DStringSetLength = Tcl_DStringSetLength,
    .tcl_DStringStartSublist = Tcl_DStringStartSublist,
    .tcl_Eof = Tcl_Eof,
    .tcl_ErrnoId = Tcl_ErrnoId,
    .tcl_ErrnoMsg = Tcl_ErrnoMsg,
    .tcl_Eval = Tcl_Eval,
    .tcl_EvalFile = Tcl_EvalFile,
    .tcl_EvalObj = Tcl_EvalObj,
    .tcl_EventuallyFree = Tcl_EventuallyFree,
    .tcl_Exit = Tcl_Exit,
    .tcl_ExposeCommand = Tcl_ExposeCommand,
    .tcl_ExprBoolean = Tcl_ExprBoolean,
    .tcl_ExprBooleanObj = Tcl_ExprBooleanObj,
    .tcl_ExprDouble = Tcl_ExprDouble,
    .tcl_ExprDoubleObj = Tcl_ExprDoubleObj,
    .tcl_ExprLong = Tcl_ExprLong,
    .tcl_ExprLongObj = Tcl_ExprLongObj,
    .tcl_ExprObj = Tcl_ExprObj,
    .tcl_ExprString = Tcl_ExprString,
    .tcl_Finalize = Tcl_Finalize,
    .tcl_FindExecutable = Tcl_FindExecutable,
    .tcl_FirstHashEntry = Tcl_FirstHashEntry,
    .tcl_Flush = Tcl_Flush,
    .tcl_FreeResult = Tcl_FreeResult,
    .tcl_GetAlias = Tcl_GetAlias,
    .tcl_GetAliasObj = Tcl_GetAliasObj,
    .tcl_GetAssocData = Tcl_GetAssocData,
    .tcl_GetChannel = Tcl_GetChannel,
    .tcl_GetChannelBufferSize = Tcl_GetChannelBufferSize,
    .tcl_GetChannelHandle = Tcl_GetChannelHandle,
    .tcl_GetChannelInstanceData = Tcl_GetChannelInstanceData,
    .tcl_GetChannelMode = Tcl_GetChannelMode,
    .tcl_GetChannelName = Tcl_GetChannelName,
    .tcl_GetChannelOption = Tcl_GetChannelOption,
    .tcl_GetChannelType = Tcl_GetChannelType,
    .tcl_GetCommandInfo = Tcl_GetCommandInfo,
    .tcl_GetCommandName = Tcl_GetCommandName,
    .tcl_GetErrno = Tcl_GetErrno,
    .tcl_GetHostName = Tcl_GetHostName,
    .tcl_GetInterpPath = Tcl_GetInterpPath,
    .tcl_GetMaster = Tcl_GetMaster,
    .tcl_GetNameOfExecutable = Tcl_GetNameOfExecutable,
    .tcl_GetObjResult = Tcl_GetObjResult,
    .tcl_GetOpenFile = Tcl_GetOpenFile,
    .tcl_GetPathType = Tcl_GetPathType,
    .tcl_Gets = Tcl_Gets,
    .tcl_GetsObj = Tcl_GetsObj,
    .tcl_GetServiceMode = Tcl_GetServiceMode,
    .tcl_GetSlave = Tcl_GetSlave,
    .tcl_GetStdChannel = Tcl_GetStdChannel,
    .tcl_GetStringResult = Tcl_GetStringResult,
    .tcl_GetVar = Tcl_GetVar,
    .tcl_GetVar2 = Tcl_GetVar2,
    .tcl_GlobalEval = Tcl_GlobalEval,
    .tcl_GlobalEvalObj = Tcl_GlobalEvalObj,
    .tcl_HideCommand = Tcl_HideCommand,
    .tcl_Init = Tcl_Init,
    .tcl_InitHashTable = Tcl_InitHashTable,
    .tcl_InputBlocked = Tcl_InputBlocked,
    .tcl_InputBuffered = Tcl_InputBuffered,
    .tcl_InterpDeleted = Tcl_InterpDeleted,
    .tcl_IsSafe = Tcl_IsSafe,
    .tcl_JoinPath = Tcl_JoinPath,
    .tcl_LinkVar = Tcl_LinkVar,
    .tcl_MakeFileChannel = Tcl_MakeFileChannel,
    .tcl_MakeSafe = Tcl_MakeSafe,
    .tcl_MakeTcpClientChannel = Tcl_MakeTcpClientChannel,
    .tcl_Merge = Tcl_Merge,
    .tcl_NextHashEntry = Tcl_NextHashEntry,
    .tcl_NotifyChannel = Tcl_NotifyChannel,
    .tcl_ObjGetVar2 = Tcl_ObjGetVar2,
    .tcl_ObjSetVar2 = Tcl_ObjSetVar2,
    .tcl_OpenCommandChannel = Tcl_OpenCommandChannel,
    .tcl_OpenFileChannel = Tcl_OpenFileChannel,
    .tcl_OpenTcpClient = Tcl_OpenTcpClient,
    .tcl_OpenTcpServer = Tcl_OpenTcpServer,
    .tcl_Preserve = Tcl_Preserve,
    .tcl_PrintDouble = Tcl_PrintDouble,
    .tcl_PutEnv = Tcl_PutEnv,
    .tcl_PosixError = Tcl_PosixError,
    .tcl_QueueEvent = Tcl_QueueEvent,
    .tcl_Read = Tcl_Read,
    .tcl_ReapDetachedProcs = Tcl_ReapDetachedProcs,
    .tcl_RecordAndEval = Tcl_RecordAndEval,
    .tcl_RecordAndEvalObj = Tcl_RecordAndEvalObj,
    .tcl_RegisterChannel = Tcl_RegisterChannel,
    .tcl_RegisterObjType = Tcl_RegisterObjType,
    .tcl_RegExpCompile = Tcl_RegExpCompile,
    .tcl_RegExpExec = Tcl_RegExpExec,
    .tcl_RegExpMatch = Tcl_RegExpMatch,
    .tcl_RegExpRange = Tcl_RegExpRange,
    .tcl_Release = Tcl_Release,
    .tcl_ResetResult = Tcl_ResetResult,
    .tcl_ScanElement = Tcl_ScanElement,
    .tcl_ScanCountedElement = Tcl_ScanCountedElement,
    .tcl_SeekOld = Tcl_SeekOld,
    .tcl_ServiceAll = Tcl_ServiceAll,
    .tcl_ServiceEvent = Tcl_ServiceEvent,
    .tcl_SetAssocData = Tcl_SetAssocData,
    .tcl_SetChannelBufferSize = Tcl_SetChannelBufferSize,
    .tcl_SetChannelOption = Tcl_SetChannelOption,
    .tcl_SetCommandInfo = Tcl_SetCommandInfo,
    .tcl_SetErrno = Tcl_SetErrno,
    .tcl_SetErrorCode = Tcl_SetErrorCode,
    .tcl_SetMaxBlockTime = Tcl_SetMaxBlockTime,
    .tcl_SetPanicProc = Tcl_SetPanicProc,
    .tcl_SetRecursionLimit = Tcl_SetRecursionLimit,
    .tcl_SetResult = Tcl_SetResult,
    .tcl_SetServiceMode = Tcl_SetServiceMode,
    .tcl_SetObjErrorCode = Tcl_SetObjErrorCode,
    .tcl_SetObjResult = Tcl_SetObjResult,
    .tcl_SetStdChannel = Tcl_SetStdChannel,
    .tcl_SetVar = Tcl_SetVar,
    .tcl_SetVar2 = Tcl_SetVar2,
    .tcl_SignalId = Tcl_SignalId,
    .tcl_SignalMsg = Tcl_SignalMsg,
    .tcl_SourceRCFile = Tcl_SourceRCFile,
    .tcl_SplitList = Tcl_SplitList,
    .tcl_SplitPath = Tcl_SplitPath,
    .tcl_StaticPackage = Tcl_StaticPackage,
    .tcl_StringMatch = Tcl_StringMatch,
    .tcl_TellOld = Tcl_TellOld,
    .tcl_TraceVar = Tcl_TraceVar,
    .tcl_TraceVar2 = Tcl_TraceVar2,
    .tcl_TranslateFileName = Tcl_TranslateFileName,
    .tcl_Ungets = Tcl_Ungets,
    .tcl_UnlinkVar = Tcl_UnlinkVar,
    .tcl_UnregisterChannel = Tcl_UnregisterChannel,
    .tcl_UnsetVar = Tcl_UnsetVar,
    .tcl_UnsetVar2 = Tcl_UnsetVar2,
    .tcl_UntraceVar = Tcl_UntraceVar,
    .tcl_UntraceVar2 = Tcl_UntraceVar2,
    .tcl_UpdateLinkedVar = Tcl_UpdateLinkedVar,
    .tcl_UpVar = Tcl_UpVar,
    .tcl_UpVar2 = Tcl_UpVar2,
    .tcl_VarEval = Tcl_VarEval,
    .tcl_VarTraceInfo = Tcl_VarTraceInfo,
    .tcl_VarTraceInfo2 = Tcl_VarTraceInfo2,
    .tcl_Write = Tcl_Write,
    .tcl_WrongNumArgs = Tcl_WrongNumArgs,
    .tcl_DumpActiveMemory = Tcl_DumpActiveMemory,
    .tcl_ValidateAllMemory = Tcl_ValidateAllMemory,
    .tcl_AppendResultVA = Tcl_AppendResultVA,
    .tcl_AppendStringsToObjVA = Tcl_AppendStringsToObjVA,
    .tcl_HashStats = Tcl_HashStats,
    .tcl_ParseVar = Tcl_ParseVar,
    .tcl_PkgPresent = Tcl_PkgPresent,
    .tcl_PkgPresentEx = Tcl_PkgPresentEx,
    .tcl_PkgProvide = Tcl_PkgProvide,
    .tcl_PkgRequire = Tcl_PkgRequire,
    .tcl_SetErrorCodeVA = Tcl_SetErrorCodeVA,
    .tcl_VarEvalVA = Tcl_VarEvalVA,
    .tcl_WaitPid = Tcl_WaitPid,
    .tcl_PanicVA = Tcl_PanicVA,
    .tcl_GetVersion = Tcl_GetVersion,
    .tcl_InitMemory = Tcl_InitMemory,
    .tcl_StackChannel = Tcl_StackChannel,
    .tcl_UnstackChannel = Tcl_UnstackChannel,
    .tcl_GetStackedChannel = Tcl_GetStackedChannel,
    .tcl_SetMainLoop = Tcl_SetMainLoop,
    .tcl_AppendObjToObj = Tcl_AppendObjToObj,
    .tcl_CreateEncoding = Tcl_CreateEncoding,
    .tcl_CreateThreadExitHandler = Tcl_CreateThreadExitHandler,
    .tcl_DeleteThreadExitHandler = Tcl_DeleteThreadExitHandler,
    .tcl_DiscardResult = Tcl_DiscardResult,
    .tcl_EvalEx = Tcl_EvalEx,
    .tcl_EvalObjv = Tcl_EvalObjv,
    .tcl_EvalObjEx = Tcl_EvalObjEx,
    .tcl_ExitThread = Tcl_ExitThread,
    .tcl_ExternalToUtf = Tcl_ExternalToUtf,
    .tcl_ExternalToUtfDString = Tcl_ExternalToUtfDString,
    .tcl_FinalizeThread = Tcl_FinalizeThread,
    .tcl_FinalizeNotifier = Tcl_FinalizeNotifier,
    .tcl_FreeEncoding = Tcl_FreeEncoding,
    .tcl_GetCurrentThread = Tcl_GetCurrentThread,
    .tcl_GetEncoding = Tcl_GetEncoding,
    .tcl_GetEncodingName = Tcl_GetEncodingName,
    .tcl_GetEncodingNames = Tcl_GetEncodingNames,
    .tcl_GetIndexFromObjStruct = Tcl_GetIndexFromObjStruct,
    .tcl_GetThreadData = Tcl_GetThreadData,
    .tcl_GetVar2Ex = Tcl_GetVar2Ex,
    .tcl_InitNotifier = Tcl_InitNotifier,
    .tcl_MutexLock = Tcl_MutexLock,
    .tcl_MutexUnlock = Tcl_MutexUnlock,
    .tcl_ConditionNotify = Tcl_ConditionNotify,
    .tcl_ConditionWait = Tcl_ConditionWait,
    .tcl_NumUtfChars = Tcl_NumUtfChars,
    .tcl_ReadChars = Tcl_ReadChars,
    .tcl_RestoreResult = Tcl_RestoreResult,
    .tcl_SaveResult = Tcl_SaveResult,
    .tcl_SetSystemEncoding = Tcl_SetSystemEncoding,
    .tcl_SetVar2Ex = Tcl_SetVar2Ex,
    .tcl_ThreadAlert = Tcl_ThreadAlert,
    .tcl_ThreadQueueEvent = Tcl_ThreadQueueEvent,
    .tcl_UniCharAtIndex = Tcl_UniCharAtIndex,
    .tcl_UniCharToLower = Tcl_UniCharToLower,
    .tcl_UniCharToTitle = Tcl_UniCharToTitle,
    .tcl_UniCharToUpper = Tcl_UniCharToUpper,
    .tcl_UniCharToUtf = Tcl_UniCharToUtf,
    .tcl_UtfAtIndex = Tcl_UtfAtIndex,
    .tcl_UtfCharComplete = Tcl_UtfCharComplete,
    .tcl_UtfBackslash = Tcl_UtfBackslash,
    .tcl_UtfFindFirst = Tcl_UtfFindFirst,
    .tcl_UtfFindLast = Tcl_UtfFindLast,
    .tcl_UtfNext = Tcl_UtfNext,
    .tcl_UtfPrev = Tcl_UtfPrev,
    .tcl_UtfToExternal = Tcl_UtfToExternal,
    .tcl_UtfToExternalDString = Tcl_UtfToExternalDString,
    .tcl_UtfToLower = Tcl_UtfToLower,
    .tcl_UtfToTitle = Tcl_UtfToTitle,
    .tcl_UtfToUniChar = Tcl_UtfToUniChar,
    .tcl_UtfToUpper = Tcl_UtfToUpper,
    .tcl_WriteChars = Tcl_WriteChars,
    .tcl_WriteObj = Tcl_WriteObj,
    .tcl_GetString = Tcl_GetString,
    .tcl_GetDefaultEncodingDir = Tcl_GetDefaultEncodingDir,
    .tcl_SetDefaultEncodingDir = Tcl_SetDefaultEncodingDir,
    .tcl_AlertNotifier = Tcl_AlertNotifier,
    .tcl_ServiceModeHook = Tcl_ServiceModeHook,
    .tcl_UniCharIsAlnum = Tcl_UniCharIsAlnum,
    .tcl_UniCharIsAlpha = Tcl_UniCharIsAlpha,
    .tcl_UniCharIsDigit = Tcl_UniCharIsDigit,
    .tcl_UniCharIsLower = Tcl_UniCharIsLower,
    .tcl_UniCharIsSpace = Tcl_UniCharIsSpace,
    .tcl_UniCharIsUpper = Tcl_UniCharIsUpper,
    .tcl_UniCharIsWordChar = Tcl_UniCharIsWordChar,
    .tcl_UniCharLen = Tcl_UniCharLen,
    .tcl_UniCharNcmp = Tcl_UniCharNcmp,
    .tcl_UniCharToUtfDString = Tcl_UniCharToUtfDString,
    .tcl_UtfToUniCharDString = Tcl_UtfToUniCharDString,
    .tcl_GetRegExpFromObj = Tcl_GetRegExpFromObj,
    .tcl_EvalTokens = Tcl_EvalTokens,
    .tcl_FreeParse = Tcl_FreeParse,
    .tcl_LogCommandInfo = Tcl_LogCommandInfo,
    .tcl_ParseBraces = Tcl_ParseBraces,
    .tcl_ParseCommand = Tcl_ParseCommand,
    .tcl_ParseExpr = Tcl_ParseExpr,
    .tcl_ParseQuotedString = Tcl_ParseQuotedString,
    .tcl_ParseVarName = Tcl_ParseVarName,
    .tcl_GetCwd = Tcl_GetCwd,
    .tcl_Chdir = Tcl_Chdir,
    .tcl_Access = Tcl_Access,
    .tcl_Stat = Tcl_Stat,
    .tcl_UtfNcmp = Tcl_UtfNcmp,
    .tcl_UtfNcasecmp = Tcl_UtfNcasecmp,
    .tcl_StringCaseMatch = Tcl_StringCaseMatch,
    .tcl_UniCharIsControl = Tcl_UniCharIsControl,
    .tcl_UniCharIsGraph = Tcl_UniCharIsGraph,
    .tcl_UniCharIsPrint = Tcl_UniCharIsPrint,
    .tcl_UniCharIsPunct = Tcl_UniCharIsPunct,
    .tcl_RegExpExecObj = Tcl_RegExpExecObj,
    .tcl_RegExpGetInfo = Tcl_RegExpGetInfo,
    .tcl_NewUnicodeObj = Tcl_NewUnicodeObj,
    .tcl_SetUnicodeObj = Tcl_SetUnicodeObj,
    .tcl_GetCharLength = Tcl_GetCharLength,
    .tcl_GetUniChar = Tcl_GetUniChar,
    .tcl_GetUnicode = Tcl_GetUnicode,
    .tcl_GetRange = Tcl_GetRange,
    .tcl_AppendUnicodeToObj = Tcl_AppendUnicodeToObj,
    .tcl_RegExpMatchObj = Tcl_RegExpMatchObj,
    .tcl_SetNotifier = Tcl_SetNotifier,
    .tcl_GetAllocMutex = Tcl_GetAllocMutex,
    .tcl_GetChannelNames = Tcl_GetChannelNames,
    .tcl_GetChannelNamesEx = Tcl_GetChannelNamesEx,
    .tcl_ProcObjCmd = Tcl_ProcObjCmd,
    .tcl_ConditionFinalize = Tcl_ConditionFinalize,
    .tcl_MutexFinalize = Tcl_MutexFinalize,
    .tcl_CreateThread = Tcl_CreateThread,
    .tcl_ReadRaw = Tcl_ReadRaw,
    .tcl_WriteRaw = Tcl_WriteRaw,
    .tcl_GetTopChannel = Tcl_GetTopChannel,
    .tcl_ChannelBuffered = Tcl_ChannelBuffered,
    .tcl_ChannelName = Tcl_ChannelName,
    .tcl_ChannelVersion = Tcl_ChannelVersion,
    .tcl_ChannelBlockModeProc = Tcl_ChannelBlockModeProc,
    .tcl_ChannelCloseProc = Tcl_ChannelCloseProc,
    .tcl_ChannelClose2Proc = Tcl_ChannelClose2Proc,
    .tcl_ChannelInputProc = Tcl_ChannelInputProc,
    .tcl_ChannelOutputProc = Tcl_ChannelOutputProc,
    .tcl_ChannelSeekProc = Tcl_ChannelSeekProc,
    .tcl_ChannelSetOptionProc = Tcl_ChannelSetOptionProc,
    .tcl_ChannelGetOptionProc = Tcl_ChannelGetOptionProc,
    .tcl_ChannelWatchProc = Tcl_ChannelWatchProc,
    .tcl_ChannelGetHandleProc = Tcl_ChannelGetHandleProc,
    .tcl_ChannelFlushProc = Tcl_ChannelFlushProc,
    .tcl_ChannelHandlerProc = Tcl_ChannelHandlerProc,
    .tcl_JoinThread = Tcl_JoinThread,
    .tcl_IsChannelShared = Tcl_IsChannelShared,
    .tcl_IsChannelRegistered = Tcl_IsChannelRegistered,
    .tcl_CutChannel = Tcl_CutChannel,
    .tcl_SpliceChannel = Tcl_SpliceChannel,
    .tcl_ClearChannelHandlers = Tcl_ClearChannelHandlers,
    .tcl_IsChannelExisting = Tcl_IsChannelExisting,
    .tcl_UniCharNcasecmp = Tcl_UniCharNcasecmp,
    .tcl_UniCharCaseMatch = Tcl_UniCharCaseMatch,
    .tcl_FindHashEntry = Tcl_FindHashEntry,
    .tcl_CreateHashEntry = Tcl_CreateHashEntry,
    .tcl_InitCustomHashTable = Tcl_InitCustomHashTable,
    .tcl_InitObjHashTable = Tcl_InitObjHashTable,
    .tcl_CommandTraceInfo = Tcl_CommandTraceInfo,
    .tcl_TraceCommand = Tcl_TraceCommand,
    .tcl_UntraceCommand = Tcl_UntraceCommand,
    .tcl_AttemptAlloc = Tcl_AttemptAlloc,
    .tcl_AttemptDbCkalloc = Tcl_AttemptDbCkalloc,
    .tcl_AttemptRealloc = Tcl_AttemptRealloc,
    .tcl_AttemptDbCkrealloc = Tcl_AttemptDbCkrealloc,
    .tcl_AttemptSetObjLength = Tcl_AttemptSetObjLength,
    .tcl_GetChannelThread = Tcl_GetChannelThread,
    .tcl_GetUnicodeFromObj = Tcl_GetUnicodeFromObj,
    .tcl_GetMathFuncInfo = Tcl_GetMathFuncInfo,
    .tcl_ListMathFuncs = Tcl_ListMathFuncs,
    .tcl_SubstObj = Tcl_SubstObj,
    .tcl_DetachChannel = Tcl_DetachChannel,
    .tcl_IsStandardChannel = Tcl_IsStandardChannel,
    .tcl_FSCopyFile = Tcl_FSCopyFile,
    .tcl_FSCopyDirectory = Tcl_FSCopyDirectory,
    .tcl_FSCreateDirectory = Tcl_FSCreateDirectory,
    .tcl_FSDeleteFile = Tcl_FSDeleteFile,
    .tcl_FSLoadFile = Tcl_FSLoadFile,
    .tcl_FSMatchInDirectory = Tcl_FSMatchInDirectory,
    .tcl_FSLink = Tcl_FSLink,
    .tcl_FSRemoveDirectory = Tcl_FSRemoveDirectory,
    .tcl_FSRenameFile = Tcl_FSRenameFile,
    .tcl_FSLstat = Tcl_FSLstat,
    .tcl_FSUtime = Tcl_FSUtime,
    .tcl_FSFileAttrsGet = Tcl_FSFileAttrsGet,
    .tcl_FSFileAttrsSet = Tcl_FSFileAttrsSet,
    .tcl_FSFileAttrStrings = Tcl_FSFileAttrStrings,
    .tcl_FSStat = Tcl_FSStat,
    .tcl_FSAccess = Tcl_FSAccess,
    .tcl_FSOpenFileChannel = Tcl_FSOpenFileChannel,
    .tcl_FSGetCwd = Tcl_FSGetCwd,
    .tcl_FSChdir = Tcl_FSChdir,
    .tcl_FSConvertToPathType = Tcl_FSConvertToPathType,
    .tcl_FSJoinPath = Tcl_FSJoinPath,
    .tcl_FSSplitPath = Tcl_FSSplitPath,
    .tcl_FSEqualPaths = Tcl_FSEqualPaths,
    .tcl_FSGetNormalizedPath = Tcl_FSGetNormalizedPath,
    .tcl_FSJoinToPath = Tcl_FSJoinToPath,
    .tcl_FSGetInternalRep = Tcl_FSGetInternalRep,
    .tcl_FSGetTranslatedPath = Tcl_FSGetTranslatedPath,
    .tcl_FSEvalFile = Tcl_FSEvalFile,
    .tcl_FSNewNativePath = Tcl_FSNewNativePath,
    .tcl_FSGetNativePath = Tcl_FSGetNativePath,
    .tcl_FSFileSystemInfo = Tcl_FSFileSystemInfo,
    .tcl_FSPathSeparator = Tcl_FSPathSeparator,
    .tcl_FSListVolumes = Tcl_FSListVolumes,
    .tcl_FSRegister = Tcl_FSRegister,
    .tcl_FSUnregister = Tcl_FSUnregister,
    .tcl_FSData = Tcl_FSData,
    .tcl_FSGetTranslatedStringPath = Tcl_FSGetTranslatedStringPath,
    .tcl_FSGetFileSystemForPath = Tcl_FSGetFileSystemForPath,
    .tcl_FSGetPathType = Tcl_FSGetPathType,
    .tcl_OutputBuffered = Tcl_OutputBuffered,
    .tcl_FSMountsChanged = Tcl_FSMountsChanged,
    .tcl_EvalTokensStandard = Tcl_EvalTokensStandard,
    .tcl_GetTime = Tcl_GetTime,
    .tcl_CreateObjTrace = Tcl_CreateObjTrace,
    .tcl_GetCommandInfoFromToken = Tcl_GetCommandInfoFromToken,
    .tcl_SetCommandInfoFromToken = Tcl_SetCommandInfoFromToken,
    .tcl_DbNewWideIntObj = Tcl_DbNewWideIntObj,
    .tcl_GetWideIntFromObj = Tcl_GetWideIntFromObj,
    .tcl_NewWideIntObj = Tcl_NewWideIntObj,
    .tcl_SetWideIntObj = Tcl_SetWideIntObj,
    .tcl_AllocStatBuf = Tcl_AllocStatBuf,
    .tcl_Seek = Tcl_Seek,
    .tcl_Tell = Tcl_Tell,
    .tcl_ChannelWideSeekProc = Tcl_ChannelWideSeekProc,
    .tcl_DictObjPut = Tcl_DictObjPut,
    .tcl_DictObjGet = Tcl_DictObjGet,
    .tcl_DictObjRemove = Tcl_DictObjRemove,
    .tcl_DictObjSize = Tcl_DictObjSize,
    .tcl_DictObjFirst = Tcl_DictObjFirst,
    .tcl_DictObjNext = Tcl_DictObjNext,
    .tcl_DictObjDone = Tcl_DictObjDone,
    .tcl_DictObjPutKeyList = Tcl_DictObjPutKeyList,
    .tcl_DictObjRemoveKeyList = Tcl_DictObjRemoveKeyList,
    .tcl_NewDictObj = Tcl_NewDictObj,
    .tcl_DbNewDictObj = Tcl_DbNewDictObj,
    .tcl_RegisterConfig = Tcl_RegisterConfig,
    .tcl_CreateNamespace = Tcl_CreateNamespace,
    .tcl_DeleteNamespace = Tcl_DeleteNamespace,
    .tcl_AppendExportList = Tcl_AppendExportList,
    .tcl_Export = Tcl_Export,
    .tcl_Import = Tcl_Import,
    .tcl_ForgetImport = Tcl_ForgetImport,
    .tcl_GetCurrentNamespace = Tcl_GetCurrentNamespace,
    .tcl_GetGlobalNamespace = Tcl_GetGlobalNamespace,
    .tcl_FindNamespace = Tcl_FindNamespace,
    .tcl_FindCommand = Tcl_FindCommand,
    .tcl_GetCommandFromObj = Tcl_GetCommandFromObj,
    .tcl_GetCommandFullName = Tcl_GetCommandFullName,
    .tcl_FSEvalFileEx = Tcl_FSEvalFileEx,
    .tcl_SetExitProc = Tcl_SetExitProc,
    .tcl_LimitAddHandler = Tcl_LimitAddHandler,
    .tcl_LimitRemoveHandler = Tcl_LimitRemoveHandler,
    .tcl_LimitReady = Tcl_LimitReady,
    .tcl_LimitCheck = Tcl_LimitCheck,
    .tcl_LimitExceeded = Tcl_LimitExceeded,
    .tcl_LimitSetCommands = Tcl_LimitSetCommands,
    .tcl_LimitSetTime = Tcl_LimitSetTime,
    .tcl_LimitSetGranularity = Tcl_LimitSetGranularity,
    .tcl_LimitTypeEnabled = Tcl_LimitTypeEnabled,
    .tcl_LimitTypeExceeded = Tcl_LimitTypeExceeded,
    .tcl_LimitTypeSet = Tcl_LimitTypeSet,
    .tcl_LimitTypeReset = Tcl_LimitTypeReset,
    .tcl_LimitGetCommands = Tcl_LimitGetCommands,
    .tcl_LimitGetTime = Tcl_LimitGetTime,
    .tcl_LimitGetGranularity = Tcl_LimitGetGranularity,
    .tcl_SaveInterpState = Tcl_SaveInterpState,
    .tcl_RestoreInterpState = Tcl_RestoreInterpState,
    .tcl_DiscardInterpState = Tcl_DiscardInterpState,
    .tcl_SetReturnOptions = Tcl_SetReturnOptions,
    .tcl_GetReturnOptions = Tcl_GetReturnOptions,
    .tcl_IsEnsemble = Tcl_IsEnsemble,
    .tcl_CreateEnsemble = Tcl_CreateEnsemble,
    .tcl_FindEnsemble = Tcl_FindEnsemble,
    .tcl_SetEnsembleSubcommandList = Tcl_SetEnsembleSubcommandList,
    .tcl_SetEnsembleMappingDict = Tcl_SetEnsembleMappingDict,
    .tcl_SetEnsembleUnknownHandler = Tcl_SetEnsembleUnknownHandler,
    .tcl_SetEnsembleFlags = Tcl_SetEnsembleFlags,
    .tcl_GetEnsembleSubcommandList = Tcl_GetEnsembleSubcommandList,
    .tcl_GetEnsembleMappingDict = Tcl_GetEnsembleMappingDict,
    .tcl_GetEnsembleUnknownHandler = Tcl_GetEnsembleUnknownHandler,
    .tcl_GetEnsembleFlags = Tcl_GetEnsembleFlags,
    .tcl_GetEnsembleNamespace = Tcl_GetEnsembleNamespace,
    .tcl_SetTimeProc = Tcl_SetTimeProc,
    .tcl_QueryTimeProc = Tcl_QueryTimeProc,
    .tcl_ChannelThreadActionProc = Tcl_ChannelThreadActionProc,
    .tcl_NewBignumObj = Tcl_NewBignumObj,
    .tcl_DbNewBignumObj = Tcl_DbNewBignumObj,
    .tcl_SetBignumObj = Tcl_SetBignumObj,
    .tcl_GetBignumFromObj = Tcl_GetBignumFromObj,
    .tcl_TakeBignumFromObj = Tcl_TakeBignumFromObj,
    .tcl_TruncateChannel = Tcl_TruncateChannel,
    .tcl_ChannelTruncateProc = Tcl_ChannelTruncateProc,
    .tcl_SetChannelErrorInterp = Tcl_SetChannelErrorInterp,
    .tcl_GetChannelErrorInterp = Tcl_GetChannelErrorInterp,
    .tcl_SetChannelError = Tcl_SetChannelError,
    .tcl_GetChannelError = Tcl_GetChannelError,
    .tcl_InitBignumFromDouble = Tcl_InitBignumFromDouble,
    .tcl_GetNamespaceUnknownHandler = Tcl_GetNamespaceUnknownHandler,
    .tcl_SetNamespaceUnknownHandler = Tcl_SetNamespaceUnknownHandler,
    .tcl_GetEncodingFromObj = Tcl_GetEncodingFromObj,
    .tcl_GetEncodingSearchPath = Tcl_GetEncodingSearchPath,
    .tcl_SetEncodingSearchPath = Tcl_SetEncodingSearchPath,
    .tcl_GetEncodingNameFromEnvironment = Tcl_GetEncodingNameFromEnvironment,
    .tcl_PkgRequireProc = Tcl_PkgRequireProc,
    .tcl_AppendObjToErrorInfo = Tcl_AppendObjToErrorInfo,
    .tcl_AppendLimitedToObj = Tcl_AppendLimitedToObj,
    .tcl_Format = Tcl_Format,
    .tcl_AppendFormatToObj = Tcl_AppendFormatToObj,
    .tcl_ObjPrintf = Tcl_ObjPrintf,
    .tcl_AppendPrintfToObj = Tcl_AppendPrintfToObj,
    .tcl_CancelEval = Tcl_CancelEval,
    .tcl_Canceled = Tcl_Canceled,
    .tcl_CreatePipe = Tcl_CreatePipe,
    .tcl_NRCreateCommand = Tcl_NRCreateCommand,
    .tcl_NREvalObj = Tcl_NREvalObj,
    .tcl_NREvalObjv = Tcl_NREvalObjv,
    .tcl_NRCmdSwap = Tcl_NRCmdSwap,
    .tcl_NRAddCallback = Tcl_NRAddCallback,
    .tcl_NRCallObjProc = Tcl_NRCallObjProc,
    .tcl_GetFSDeviceFromStat = Tcl_GetFSDeviceFromStat,
    .tcl_GetFSInodeFromStat = Tcl_GetFSInodeFromStat,
    .tcl_GetModeFromStat = Tcl_GetModeFromStat,
    .tcl_GetLinkCountFromStat = Tcl_GetLinkCountFromStat,
    .tcl_GetUserIdFromStat = Tcl_GetUserIdFromStat,
    .tcl_GetGroupIdFromStat = Tcl_GetGroupIdFromStat,
    .tcl_GetDeviceTypeFromStat = Tcl_GetDeviceTypeFromStat,
    .tcl_GetAccessTimeFromStat = Tcl_GetAccessTimeFromStat,
    .tcl_GetModificationTimeFromStat = Tcl_GetModificationTimeFromStat,
    .tcl_GetChangeTimeFromStat = Tcl_GetChangeTimeFromStat,
    .tcl_GetSizeFromStat = Tcl_GetSizeFromStat,
    .tcl_GetBlocksFromStat = Tcl_GetBlocksFromStat,
    .tcl_GetBlockSizeFromStat = Tcl_GetBlockSizeFromStat,
    .tcl_SetEnsembleParameterList = Tcl_SetEnsembleParameterList,
    .tcl_GetEnsembleParameterList = Tcl_GetEnsembleParameterList,
    .tcl_ParseArgsObjv = Tcl_ParseArgsObjv,
    .tcl_GetErrorLine = Tcl_GetErrorLine,
    .tcl_SetErrorLine = Tcl_SetErrorLine,
    .tcl_TransferResult = Tcl_TransferResult,
    .tcl_InterpActive = Tcl_InterpActive,
    .tcl_BackgroundException = Tcl_BackgroundException,
    .tcl_ZlibDeflate = Tcl_ZlibDeflate,
    .tcl_ZlibInflate = Tcl_ZlibInflate,
    .tcl_ZlibCRC32 = Tcl_ZlibCRC32,
    .tcl_ZlibAdler32 = Tcl_ZlibAdler32,
    .tcl_ZlibStreamInit = Tcl_ZlibStreamInit,
    .tcl_ZlibStreamGetCommandName = Tcl_ZlibStreamGetCommandName,
    .tcl_ZlibStreamEof = Tcl_ZlibStreamEof,
    .tcl_ZlibStreamChecksum = Tcl_ZlibStreamChecksum,
    .tcl_ZlibStreamPut = Tcl_ZlibStreamPut,
    .tcl_ZlibStreamGet = Tcl_ZlibStreamGet,
    .tcl_ZlibStreamClose = Tcl_ZlibStreamClose,
    .tcl_ZlibStreamReset = Tcl_ZlibStreamReset,
    .tcl_SetStartupScript = Tcl_SetStartupScript,
    .tcl_GetStartupScript = Tcl_GetStartupScript,
    .tcl_CloseEx = Tcl_CloseEx,
    .tcl_NRExprObj = Tcl_NRExprObj,
    .tcl_NRSubstObj = Tcl_NRSubstObj,
    .tcl_LoadFile = Tcl_LoadFile,
    .tcl_FindSymbol = Tcl_FindSymbol,
    .tcl_FSUnloadFile = Tcl_FSUnloadFile,
    .tcl_ZlibStreamSetCompressionDictionary = Tcl_ZlibStreamSetCompressionDictionary,
};

const TclOOStubs tclOOStubs = {
    .magic = TCL_STUB_MAGIC,
    .hooks = ooHooks,
    .tcl_CopyObjectInstance = Tcl_CopyObjectInstance,
    .tcl_GetClassAsObject = Tcl_GetClassAsObject,
    .tcl_GetObjectAsClass = Tcl_GetObjectAsClass,
    .tcl_GetObjectCommand = Tcl_GetObjectCommand,
    .tcl_GetObjectFromObj = Tcl_GetObjectFromObj,
    .tcl_GetObjectNamespace = Tcl_GetObjectNamespace,
    .tcl_MethodDeclarerClass = Tcl_MethodDeclarerClass,
    .tcl_MethodDeclarerObject = Tcl_MethodDeclarerObject,
    .tcl_MethodIsPublic = Tcl_MethodIsPublic,
    .tcl_MethodIsType = Tcl_MethodIsType,
    .tcl_MethodName = Tcl_MethodName,
    .tcl_NewInstanceMethod = Tcl_NewInstanceMethod,
    .tcl_NewMethod = Tcl_NewMethod,
    .tcl_NewObjectInstance = Tcl_NewObjectInstance,
    .tcl_ObjectDeleted = Tcl_ObjectDeleted,
    .tcl_ObjectContextIsFiltering = Tcl_ObjectContextIsFiltering,
    .tcl_ObjectContextMethod = Tcl_ObjectContextMethod,
    .tcl_ObjectContextObject = Tcl_ObjectContextObject,
    .tcl_ObjectContextSkippedArgs = Tcl_ObjectContextSkippedArgs,
    .tcl_ClassGetMetadata = Tcl_ClassGetMetadata,
    .tcl_ClassSetMetadata = Tcl_ClassSetMetadata,
    .tcl_ObjectGetMetadata = Tcl_ObjectGetMetadata,
    .tcl_ObjectSetMetadata = Tcl_ObjectSetMetadata,
    .tcl_ObjectContextInvokeNext = Tcl_ObjectContextInvokeNext,
    .tcl_ObjectGetMethodNameMapper = Tcl_ObjectGetMethodNameMapper,
    .tcl_ObjectSetMethodNameMapper = Tcl_ObjectSetMethodNameMapper,
    .tcl_ClassSetConstructor = Tcl_ClassSetConstructor,
    .tcl_ClassSetDestructor = Tcl_ClassSetDestructor,
    .tcl_GetObjectName = Tcl_GetObjectName,
    .tcl_MethodIsPrivate = Tcl_MethodIsPrivate,
    .tcl_GetClassOfObject = Tcl_GetClassOfObject,
    .tcl_GetObjectClassName = Tcl_GetObjectClassName,
};

const BridgeEntry bridgeEntries[] = {
    [0] = (BridgeEntry) Bridge_Unimplemented,
    [1] = (BridgeEntry) Bridge_Invoke,
    [2] = (BridgeEntry) Bridge_Decode,
    [3] = (BridgeEntry) Bridge_SetResult,
    [4] = (BridgeEntry) Bridge_Pin,
    [5] = (BridgeEntry) Bridge_Release,
    [6] = (BridgeEntry) Bridge_GrowBuffer,
    [7] = (BridgeEntry) Bridge_NewInterp,
    [8] = (BridgeEntry) Bridge_DictPairs,
    [9] = (BridgeEntry) Bridge_Lend,
    [10] = (BridgeEntry) Bridge_ClearLoans,
    [100] = (BridgeEntry) Bridge_CharIs,
    [101] = (BridgeEntry) Bridge_CharCase,
    [102] = (BridgeEntry) Bridge_BignumToDouble,
    [103] = (BridgeEntry) Bridge_BignumToObj,
    [104] = (BridgeEntry) Bridge_CompileRegexp,
    [105] = (BridgeEntry) Bridge_MatchRegexp,
    [106] = (BridgeEntry) Bridge_CheckExpr,
    [107] = (BridgeEntry) Bridge_StartAudit,
    [108] = (BridgeEntry) Bridge_ReportStale,
    [109] = (BridgeEntry) Bridge_LeakedValues,
    [110] = (BridgeEntry) Bridge_PreservedCount,
    [200] = (BridgeEntry) Bridge_AwaitRelease,
    [201] = (BridgeEntry) Bridge_InterpReleased,
    [202] = (BridgeEntry) Bridge_EmptyInterp,
    [203] = (BridgeEntry) Bridge_FreeInterp,
    [204] = (BridgeEntry) Bridge_EvalText,
    [205] = (BridgeEntry) Bridge_EvalObj,
    [206] = (BridgeEntry) Bridge_EvalWords,
    [207] = (BridgeEntry) Bridge_EvalExpr,
    [208] = (BridgeEntry) Bridge_RunCommand,
    [209] = (BridgeEntry) Bridge_ObjCommandProc,
    [210] = (BridgeEntry) Bridge_StringCommandProc,
    [211] = (BridgeEntry) Bridge_CallStringProc,
    [212] = (BridgeEntry) Bridge_Resume,
    [213] = (BridgeEntry) Bridge_EvalScheduled,
    [214] = (BridgeEntry) Bridge_WrongNumArgs,
    [215] = (BridgeEntry) Bridge_CallVarTrace,
    [216] = (BridgeEntry) Bridge_CallCommandTrace,
    [217] = (BridgeEntry) Bridge_NewNamespace,
    [218] = (BridgeEntry) Bridge_FreeWith,
    [219] = (BridgeEntry) Bridge_GetVar,
    [220] = (BridgeEntry) Bridge_SetVar,
    [299] = (BridgeEntry) Bridge_HasCommand,
    [300] = (BridgeEntry) Bridge_NewOoRecord,
    [301] = (BridgeEntry) Bridge_RetireOoRecord,
    [302] = (BridgeEntry) Bridge_FreeOoRecord,
    [303] = (BridgeEntry) Bridge_NameOoRecord,
    [304] = (BridgeEntry) Bridge_CopyMetadata,
    [305] = (BridgeEntry) Bridge_NewMethod,
    [306] = (BridgeEntry) Bridge_CloneMethod,
    [307] = (BridgeEntry) Bridge_MapMethodName,
    [308] = (BridgeEntry) Bridge_UseMapper,
    [309] = (BridgeEntry) Bridge_NewObjectInstance,
    [400] = (BridgeEntry) Bridge_ErrnoNumber,
    [401] = (BridgeEntry) Bridge_ErrnoName,
    [402] = (BridgeEntry) Bridge_PosixMessage,
    [403] = (BridgeEntry) Bridge_NewDriverChannel,
    [404] = (BridgeEntry) Bridge_NewHostChannel,
    [405] = (BridgeEntry) Bridge_StoreRead,
    [406] = (BridgeEntry) Bridge_DriverAbilities,
    [407] = (BridgeEntry) Bridge_DriverThreadAction,
    [408] = (BridgeEntry) Bridge_DriverTransfer,
    [409] = (BridgeEntry) Bridge_DriverSeek,
    [410] = (BridgeEntry) Bridge_DriverTruncate,
    [411] = (BridgeEntry) Bridge_DriverSetBlocking,
    [412] = (BridgeEntry) Bridge_DriverClose,
    [413] = (BridgeEntry) Bridge_DriverWatch,
    [414] = (BridgeEntry) Bridge_DriverFilterEvents,
    [415] = (BridgeEntry) Bridge_DriverDescriptor,
    [416] = (BridgeEntry) Bridge_DriverGetOption,
    [417] = (BridgeEntry) Bridge_DriverSetOption,
    [418] = (BridgeEntry) Bridge_SeekLayer,
    [419] = (BridgeEntry) Bridge_GetLayerOption,
    [420] = (BridgeEntry) Bridge_SetLayerOption,
    [421] = (BridgeEntry) Bridge_WatchLayer,
    [422] = (BridgeEntry) Bridge_LayerDescriptor,
    [423] = (BridgeEntry) Bridge_SetLayerBlocking,
    [424] = (BridgeEntry) Bridge_AdoptDescriptor,
    [500] = (BridgeEntry) Bridge_OpenInbox,
    [501] = (BridgeEntry) Bridge_EmptyInbox,
    [502] = (BridgeEntry) Bridge_PollAsync,
    [503] = (BridgeEntry) Bridge_RunExitHandlers,
    [504] = (BridgeEntry) Bridge_RunExitProc,
    [505] = (BridgeEntry) Bridge_Exit,
    [506] = (BridgeEntry) Bridge_Sleep,
    [600] = (BridgeEntry) Bridge_NativeFilesystem,
    [601] = (BridgeEntry) Bridge_Stat,
    [602] = (BridgeEntry) Bridge_CallStat,
    [603] = (BridgeEntry) Bridge_OpenFlags,
    [700] = (BridgeEntry) Bridge_Fatal,
};
