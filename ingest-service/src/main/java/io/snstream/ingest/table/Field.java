package io.snstream.ingest.table;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a column can hold, with the headings that say so in English, German, French and Spanish. A heading must match as
 * a whole, so that "mean stress" or "cycles to first crack" passes for nothing.
 */
enum Field {
    CAMPAIGN("campaign", ""),
    R_RATIO(
            "r|ratio|(r|stress|load) ?(ratio|value|wert)|(spannungs|last)verha?e?ltnis|rapport|relacion",
            "r|de|charge|contraintes?|carga|tensiones|esfuerzos"),
    RUNOUT(
            "run ?outs?|censored|suspended|survived|unbroken|durchla?e?ufer|zensiert|(non|sans) (rompue?s?|rupture)|censuree?s?|censurad[oa]s?|sin rotura",
            "is|right|flag|parameter|indicator|specimen"),
    FAILED(
            "failed|failure|fractured?|broken|bruch|gebrochen|rupture|rompue?|rotura|rot[oa]|fallo",
            "is|has|flag|indicator|specimen"),
    OUTCOME(
            "outcome|result|status|state|event|censor(ing)?|cens|flag|ergebnis|resultat|statut|etat|resultado|estado",
            "test|specimen|indicator"),
    CYCLES(
            "[km]?cycles?|(kilo|mega)cycles|life(time)?|reversals|2 ?n ?f?|n ?f?|nb|(bruch)?(schwingspiele?|lastspiele?|lastwechsel|zyklen)(an)?(zahl)?|lebensdauer|duree de vie|ciclos|vida",
            "n ?f?|number|num|no|of|to|at|until|count|failure|fracture|total|fatigue|anzahl|bis|zum|bruch|nombre|nb|de|a|al|la|rupture|numero|hasta|el|fallo|rotura|fatiga"),
    STRESS(
            "stress|(s|sigma)(a|max)?|(nenn|ober|maximal)?spannung|spannungs(amplitude|schwingbreite|ausschlag)|contraintes?|tension(es)?|esfuerzos?",
            Field.KINDS + "|(s|sigma)(a|max)?"),
    LOAD(
            "load|force|(f|p)(a|max)|(ober)?(kraft|last)|(kraft|last)amplitude|charge|effort|carga|fuerza",
            Field.KINDS + "|(f|p)(a|max)?"),
    AREA(
            "area|cross ?section(al)?|querschnitt(sflache)?|flache|section|aire|seccion",
            "area|a|a ?0|net|initial|transversal"),
    WIDTH("width|breite|largeur|ancho|anchura", "w|b|specimen"),
    THICKNESS("thickness|dicke|epaisseur|espesor", "t|specimen"),
    DIAMETER("diameter|durchmesser|diametre|diametro", "d|specimen"),
    MATERIAL("material|alloy|werkstoff|legierung|materiau|alliage|aleacion", "name"),
    ORIGIN("origin|rissursprung|origine|origen", "crack|failure|fracture"),
    SPECIMEN(
            "specimen|sample|coupon|proben?(nummer|nr|name|bezeichnung)?|eprouvette|echantillon|probeta|muestra|id|name|no|nr",
            "id|name|no|nr|number|label|test|numero|n|de|nom|nombre"),
    NOTE(
            "notes?|comments?|remarks?|(be|an)merkung(en)?|kommentare?|remarques?|commentaires?|observations?|observaciones|comentarios?|notas?",
            ""),
    UNIT("units?|einheit|unite|unidad", "stress"),
    MEASURE("measure", ""),
    INFERRED("inferred", ""),
    REVISION("revision", ""),
    RIG("rig|machine|maschine|maquina", "test"),
    TIME("time", ""),
    FREQUENCY("frequency|(pruf)?frequenz|frequence|frecuencia", "test|f"),
    STRAIN("strain", "amplitude"),
    RESIDUAL_STRENGTH("residual strength", "");

    private static final String KINDS =
            "a|amp|amplitude|amplitud|alternating|alternee|alternante|range|delta|schwingbreite|etendue|rango|max|maximum|maximale?|maxim[ao]|peak|level|niveau|nivel|applied|nominale?|cyclic|fatigue|de";

    private final Pattern heading;

    /** A heading is one of the nouns, with any of the other words around it. */
    Field(String nouns, String others) {
        heading = Pattern.compile("((" + others + ") ){0,5}(" + nouns + ")( (" + others + ")){0,5}");
    }

    boolean headedBy(String words) {
        return heading.matcher(words).matches();
    }

    /** Its name in a result, and in --column. */
    String key() {
        return Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
    }
}
