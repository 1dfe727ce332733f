//! The state in which a curve's texts are carried out: the names that they define, and their use.
//!
//! The other files of this module add the methods for each kind of node.

use std::collections::HashMap;
use std::rc::Rc;

use super::object::Object;
use super::trees::Texts;
use super::unknowns::{Unknown, Unknowns, unknown_function};
use crate::algebra::Function;
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::limits::{self, NESTING};
use crate::formula::syntax::{Follows, Lambda, Node, Syntax, Target};
use crate::formula::term::{Op, Term, WrittenPolygon};
use crate::formula::token::Name;
use crate::formula::vocabulary::{Builtin, is_constant_letter, is_greek};

/// Functions that call each other can double a formula with every line. It may grow to this many
/// nodes, and by `GROWTH` more for each byte of text, up to the limit on a text's length.
const FREE_NODES: usize = 1 << 18;
const GROWTH: usize = 8;

pub(super) struct Interpreter<'a> {
    pub(super) texts: &'a Texts<'a>,
    pub(super) definitions: Vec<Defined>,
    index: HashMap<Name, usize>,
    /// How many of the definitions come from `let`, which several curves may share.
    pub(super) let_definitions: usize,
    /// The arguments and local names of the function that is being applied.
    locals: HashMap<Name, Object>,
    pub(super) helpers: Vec<(Name, Term)>,
    pub(super) unknowns: Unknowns,
    /// The parameter, if it is a letter that would otherwise be a constant.
    parameter_letter: Option<Name>,
    pub(super) range: Option<[Term; 2]>,
    /// The last points that were turned into a curve, and the coordinates of that curve.
    pub(super) polygon: Option<(WrittenPolygon, Vec<Term>)>,
    /// The coordinates of the last polar curve whose angle is the parameter and whose radius has a
    /// name.
    pub(super) polar: Option<[Term; 2]>,
    /// Whether the current node stands inside a sine or its kin.
    pub(super) in_angle: bool,
    /// The addresses of the functions that are being applied.
    calls: Vec<usize>,
    pub(super) depth: usize,
    /// The nodes that were evaluated so far, which `budget` limits.
    pub(super) steps: usize,
    pub(super) budget: usize,
}

pub(super) struct Defined {
    pub(super) name: Name,
    pub(super) span: Span,
    pub(super) binding: Binding,
    pub(super) is_used: bool,
}

#[derive(Clone)]
pub(super) enum Binding {
    Object(Object),
    Function(Rc<Lambda>),
}

impl<'a> Interpreter<'a> {
    pub(super) fn new(texts: &'a Texts<'a>, parameter_letter: Option<Name>) -> Self {
        Self {
            texts,
            definitions: Vec::new(),
            index: HashMap::new(),
            let_definitions: 0,
            locals: HashMap::new(),
            helpers: Vec::new(),
            unknowns: Unknowns::default(),
            parameter_letter,
            range: None,
            polygon: None,
            polar: None,
            in_angle: false,
            calls: Vec::new(),
            depth: 0,
            steps: 0,
            budget: FREE_NODES + (GROWTH * texts.length).min(limits::POLYNOMIAL_LENGTH),
        }
    }

    pub(super) fn definition(&self, name: &str) -> Option<&Defined> {
        self.index.get(name).map(|&index| &self.definitions[index])
    }

    /// Whether the name has been defined or used so far.
    pub(super) fn knows(&self, name: &str) -> bool {
        self.definition(name).is_some() || self.unknowns.get(name).is_some()
    }

    pub(super) fn has_helper(&self, name: &str) -> bool {
        self.helpers.iter().any(|(helper, _)| &**helper == name)
    }

    pub(super) fn define(&mut self, target: &Target, binding: Binding) -> Result<(), Fault> {
        let Target { name, span, .. } = target;
        if self.index.insert(name.clone(), self.definitions.len()).is_some() {
            let help = "give the second a name of its own; each curve needs its own entry";
            return Err(Fault::new(*span, format!("{} is defined twice", quoted(name)), help));
        }
        let binding = match binding {
            Binding::Object(Object::Scalar(value)) if !matches!(value.op, Op::Parameter(_)) => {
                let helper = Term::helper(self.helpers.len(), &value, *span);
                self.helpers.push((name.clone(), value));
                Binding::Object(Object::Scalar(helper))
            }
            other => other,
        };
        self.definitions.push(Defined { name: name.clone(), span: *span, binding, is_used: false });
        Ok(())
    }

    fn look_up(&mut self, name: &str) -> Option<Binding> {
        if let Some(local) = self.locals.get(name) {
            return Some(Binding::Object(local.clone()));
        }
        let defined = &mut self.definitions[*self.index.get(name)?];
        defined.is_used = true;
        Some(defined.binding.clone())
    }

    /// The value of a name. A function stands for its value at the parameter.
    pub(super) fn name(&mut self, name: &Name, span: Span) -> Result<Object, Fault> {
        self.name_before(name, Follows::Other, span)
    }

    pub(super) fn name_before(
        &mut self,
        name: &Name,
        follows: Follows,
        span: Span,
    ) -> Result<Object, Fault> {
        let is_word = name.chars().count() > 1 && !is_greek(name) && !is_constant_letter(name);
        let object = match self.look_up(name) {
            Some(Binding::Object(object)) => object,
            Some(Binding::Function(function)) => {
                self.at_parameter(&function, HashMap::new(), span)?
            }
            None if follows == Follows::Tuple && is_word => {
                return Err(unknown_function(name, span));
            }
            None => self.undefined(name, follows, span),
        };
        // Only a number, the parameter and a fixed point are sure to be factors of a bracket.
        let may_be_applied = match (&object, follows) {
            (_, Follows::Other) => false,
            (Object::List(_), _) => object.varies() || follows == Follows::Argument,
            (Object::Scalar(term), Follows::Argument) => match term.op {
                Op::Constant(_) => !self.texts.names.is_open(name) && !matches!(&**name, "i" | "I"),
                _ => term.varies && !object.is_parameter(),
            },
            _ => false,
        };
        if may_be_applied {
            let message = format!(
                "this is ambiguous: {} may be applied, indexed or multiplied",
                quoted(name)
            );
            return Err(Fault::new(
                span,
                message,
                "put `*` before the bracket for a product, or write the value itself",
            ));
        }
        Ok(match &object {
            Object::Scalar(term) if let Op::Helper(index) = term.op => {
                Object::Scalar(Term::helper(index, term, span))
            }
            _ => object,
        })
    }

    fn undefined(&mut self, name: &Name, follows: Follows, span: Span) -> Object {
        let (names, number) = (&self.texts.names, |digits| Term::number(digits, span));
        if let Some(axis) = names.unit_vector(name) {
            let unit = (0..3).map(|at| Object::number(if at == axis { "1" } else { "0" }, span));
            return Object::list(unit.collect(), span);
        }
        let op = match Builtin::named(name).filter(|_| !names.is_open(name)) {
            Some(Builtin::Pi) => Op::Pi,
            Some(Builtin::E) => Op::Apply(Function::Exp, number("1")),
            Some(Builtin::Degree) => {
                Op::Product(vec![(false, Term::new(Op::Pi, span)), (true, number("180"))])
            }
            Some(Builtin::Infinity) => Op::Infinity,
            None => {
                let is_constant = (is_constant_letter(name) || names.is_open(name))
                    && self.parameter_letter.as_ref() != Some(name);
                let (looks_called, is_angle) = (follows != Follows::Other, self.in_angle);
                self.unknowns.note(Unknown {
                    name: name.clone(),
                    span,
                    is_constant,
                    looks_called,
                    is_angle,
                });
                if is_constant { Op::Constant(name.clone()) } else { Op::Parameter(name.clone()) }
            }
        };
        Object::of(op, span)
    }

    pub(super) fn invoke(
        &mut self,
        name: &Name,
        arguments: &[Node],
        span: Span,
    ) -> Result<Object, Fault> {
        let arguments = self.values(arguments)?;
        let is_at_parameter = matches!(&arguments[..], [only] if only.is_parameter());
        match self.look_up(name) {
            Some(Binding::Function(function)) => {
                self.apply(&function, arguments, HashMap::new(), span)
            }
            Some(Binding::Object(object)) if is_at_parameter => Ok(object),
            Some(Binding::Object(_)) => Err(Fault::new(
                span,
                format!("{} is a value here, not a function", quoted(name)),
                "define it on its own, as in `f(t) = ...`",
            )),
            None => Err(used_too_early(name, span)),
        }
    }

    /// The value at the parameter of a function without a name. It sees the local names around it.
    pub(super) fn inline(&mut self, function: &Lambda, span: Span) -> Result<Object, Fault> {
        self.at_parameter(function, self.locals.clone(), span)
    }

    fn at_parameter(
        &mut self,
        function: &Lambda,
        outer: HashMap<Name, Object>,
        span: Span,
    ) -> Result<Object, Fault> {
        let arguments = function.parameters.iter().take(1).map(|name| {
            self.unknowns.implied.get_or_insert_with(|| name.clone());
            Object::of(Op::Parameter(name.clone()), span)
        });
        let arguments = arguments.collect();
        self.apply(function, arguments, outer, span)
    }

    fn apply(
        &mut self,
        function: &Lambda,
        arguments: Vec<Object>,
        mut locals: HashMap<Name, Object>,
        span: Span,
    ) -> Result<Object, Fault> {
        if arguments.len() != function.parameters.len() {
            let message = format!("this function takes ({})", function.parameters.join(", "));
            let help = "give it a value for each; a curve has one parameter";
            return Err(Fault::new(span, message, help));
        }
        let address = std::ptr::from_ref(function).addr();
        if self.calls.contains(&address) {
            let help = "give the new value a name of its own";
            return Err(Fault::new(span, "this definition uses itself", help));
        }
        if self.calls.len() == NESTING {
            return Err(limits::nesting(span));
        }
        locals.extend(function.parameters.iter().cloned().zip(arguments));
        let outer = std::mem::replace(&mut self.locals, locals);
        self.calls.push(address);
        function.locals.iter().try_for_each(|local| self.assign_local(local))?;
        let value = self.value(&function.body);
        self.calls.pop();
        self.locals = outer;
        value
    }

    fn assign_local(&mut self, local: &Node) -> Result<(), Fault> {
        let Syntax::Assign(targets, value) = &local.syntax else { return Ok(()) };
        for (target, object) in targets.iter().zip(self.unpacked(targets, value)?) {
            self.locals.insert(target.name.clone(), object);
        }
        Ok(())
    }

    /// One value for each target.
    pub(super) fn unpacked(
        &mut self,
        targets: &[Target],
        value: &Node,
    ) -> Result<Vec<Object>, Fault> {
        let object = self.value(value)?;
        match (targets.len(), object.items().len()) {
            (1, _) => Ok(vec![object]),
            (names, values) if names == values => Ok(object.items().to_vec()),
            (names, values) => Err(Fault::new(
                value.span,
                format!("{names} names are given {values} values"),
                "give each name one",
            )),
        }
    }
}

pub(super) fn used_too_early(name: &str, span: Span) -> Fault {
    let message = format!("{} is used before it is defined", quoted(name));
    Fault::new(span, message, "put its definition first")
}
